// Loops over untidy tables, which is where the compiler guesses most: mostly numbers, with blanks, text, numerals that
// keep their text and short rows among them, in tables that may be configured.

import type { Random } from "../support/random.js";
import type { Sample } from "./programs.js";

/** Where the statements stand: in a row, at a cell, or in a loop that counts through rows or columns. */
type Setting = "row" | "cell" | "counting columns" | "counting rows";

const NUMERIC = ["A", "B", "C"];
const WORDS = ["red", "green", "blue", " pad ", "x1"];
const CONFIGURATIONS = [
  "blank to zero, yes",
  "read numerals, no",
  "column not found, new column",
  "column not found, last column",
  "row not found, new row",
  "row not found, first row",
];
const FUNCTIONS = `define function( twice, {{ n, numeral }} ) { m[] = n[] * 2; return( m[] ); }
define function( tag, {{ w, all }} ) { return( "<" + str( w[] ) + str( k[] ) ); }
define function( counted, {{ w, all }} ) { u[]++; return( w[] ); }`;

class TableProgram {
  private setting: Setting = "row";
  private takesJumps = false;

  constructor(private readonly random: Random) {}

  private pick = (...texts: string[]) => this.random.pick(texts);
  private rarely = (odds: number) => this.random.below(odds) === 0;
  private either = (...makers: (() => string)[]) => this.random.pick(makers)();

  table(): string {
    const rows = this.rarely(40) ? 1100 : this.random.pick([0, 1, 5, 24, 24, 70]);
    const odd = this.random.pick([[], [""], ["", "2.50"], ["007", "1.50", "0", "-3"], ["", "n/a", "1e3"]]);
    const odds = this.random.pick([3, 12, 60]);
    const number = () =>
      odd.length > 0 && this.rarely(odds) ? this.pick(...odd) : `${(1 + this.random.below(12)) / 2}`;
    const [isRagged, hasKeys] = [this.rarely(3), this.rarely(3)];
    const lines = Array.from({ length: rows }, (_, row) => {
      const word = this.rarely(odds * 2) ? this.pick("", "4") : hasKeys ? `key${row}` : this.pick(...WORDS);
      const cells = [number(), number(), number(), word, this.pick("", "", "", "9")];
      return cells.slice(0, isRagged && this.rarely(4) ? 2 + this.random.below(3) : undefined).join();
    });
    return ["A,B,C,W,X", ...lines].join("\n");
  }

  private numericCell = (): string => {
    const header = this.pick(...NUMERIC, ...NUMERIC, "h[]", "1");
    if (this.setting === "counting rows") return `[t: ${header}, ${this.pick("i[]", "i[]", "i[] - 1", "1")}]`;
    const own = {
      row: [`[${header}, row() - 1]`, `[${header}, row() + 1]`, `[t: ${header}, 1]`, "[X]", "[-3]"],
      cell: ["[.]", "[.]", "[.]", "['<.']", "['>.']", "[., row() - 1]"],
      "counting columns": ["[i[]]", "[i[]]", "[i[] - 1]", "[i[], 1]"],
    }[this.setting];
    return this.rarely(this.setting === "row" ? 4 : 1) ? this.pick(...own) : `[${header}]`;
  };

  private textCell = (): string => {
    if (this.setting === "counting rows") return `[t: ${this.pick("W", "W", "X")}, i[]]`;
    return this.pick("[W]", "[W]", "[X]", "[g[]]", this.setting === "cell" ? "[.]" : "[W, row() - 1]");
  };

  private range(): string {
    if (this.setting === "counting rows") return this.pick("[t: A..C, i[]]", "[t: B, 1..i[]]");
    const own = { row: "[B, row() - 1..row()]", cell: "['<.'..'.']", "counting columns": "[0..i[]]" }[this.setting];
    return this.pick("[A..C]", "[{A, C}]", "[{h[], B}]", "[..B]", "[B..]", "[t: A, ..]", own);
  }

  private number = (depth = 2): string => {
    const inner = () => this.number(depth - 1);
    if (depth === 0 || this.rarely(3))
      return this.either(this.numericCell, this.numericCell, () => this.pick("2", "0.50", "s[]", "k[]", "v[]"));
    return this.either(
      () => `(${inner()} ${this.pick("+", "-", "*", "/")} ${inner()})`,
      () => `(${inner()} ${this.pick("+", "-", "*")} ${this.pick("1", "k[]")})`,
      () => `${this.pick("abs", "twice", "-", "sqrt", "counted")}(${inner()})`,
      () => `${this.pick("max", "min", "mod", "round")}(${inner()}, ${inner()})`,
      () => `${this.pick("sum", "max", "min", "average", "average ignore blanks", "product")}(${this.range()})`,
      () => `select if(${this.test(depth - 1)}, ${inner()}, ${inner()})`,
      () => `length(${this.text(depth - 1)})`,
      () => (this.setting === "counting rows" ? "i[]" : "row()"),
    );
  };

  private text = (depth = 2): string => {
    const inner = () => this.text(depth - 1);
    if (depth === 0 || this.rarely(3)) return this.either(this.textCell, this.textCell, () => this.pick("red", '""'));
    return this.either(
      () => `${this.pick("trim", "trim all", "+str", "tag", "str")}(${inner()})`,
      () => `left(str(${inner()}) + ${this.pick('"-"', inner())}, 12)`,
      () => `replace all(str(${inner()}), "e", ${this.pick('""', '"7"')})`,
      () => `str(${this.number(depth - 1)}${this.pick("", ', "0.00"')})`,
      () => `[${this.pick("o", "o", "t", "n[]")}: W, ${this.textCell()}, ${this.pick("B", "X")}]`,
      () => `map[${this.rarely(4) ? "str(" + inner() + ")" : `length(${inner()})`}]`,
    );
  };

  private test = (depth = 2): string =>
    this.either(
      () => `${this.number(depth)} ${this.pick("<", ">", ">=", "==", "=")} ${this.pick("3", this.number(0))}`,
      () =>
        `${this.text(depth)} ${this.pick("=", "==", "<>")} ${this.pick("red", "''", "'*e*'", "'key1*'", "'*1'", "9")}`,
      () => `${this.numericCell()} ${this.pick("=", "<>")} ${this.pick("''", "2..4", "1.5")}`,
      () => (depth > 0 ? `(${this.test(depth - 1)}) ${this.pick("&", "|")} (${this.test(0)})` : "k[] > 1"),
      () => `(${this.textCell()} = 'r*', blue)`,
    ).replace(/^.*$/, "($&)");

  private statement = (depth = 2): string => {
    const target = () => this.either(this.numericCell, this.numericCell, this.textCell);
    return this.either(
      () => `${target()} = ${this.number()};`,
      () =>
        `${this.rarely(6) ? target() : this.textCell()} = ${this.either(this.text, this.textCell, this.numericCell)};`,
      () => this.tidying(target()),
      () => `${this.numericCell()} ${this.pick("+=", "*=")} ${this.number(1)};`,
      () => this.pick(`s[] += ${this.number()};`, `v[] = ${this.number(1)};`, `w[] = ${this.text(1)};`, "u[]++;"),
      () => (depth > 0 ? `if ${this.test()}\n{\n${this.block(depth - 1)}\n}${this.otherwise(depth - 1)}` : "s[]++;"),
      () => (depth > 0 ? `if ${this.test(0)} ${this.interruption()}` : `${this.numericCell()}++;`),
    );
  };

  private tidying = (cell: string) =>
    `${cell} = ${this.pick(`trim(${cell})`, `trim(str(${cell}))`, `+str(${cell})`, `clean(${cell})`)};`;

  private interruption = () =>
    this.pick(
      ...["echo( s[] );", "k[] = 3;", "g[] = X;", "[o: B, 1] += 1;", "table append( t, {{1, 2}} );"],
      ...(this.takesJumps ? ["continue;", "break;"] : []),
    );

  private otherwise = (depth: number) => (this.rarely(2) ? `\nelse\n{\n${this.block(depth)}\n}` : "");

  private block = (depth = 2) =>
    Array.from({ length: 1 + this.random.below(3) }, () => this.statement(depth)).join("\n");

  private body(setting: Setting, takesJumps = setting !== "cell"): string {
    this.takesJumps = takesJumps;
    this.setting = setting;
    return `\n${this.block()}\n`;
  }

  private selector(): string {
    this.setting = "row";
    return this.test();
  }

  loop(): string {
    const name = this.pick("t", "t", "n[]");
    return this.either(
      () => `table process( ${name},${this.body("row")});`,
      () => `for all table rows( ${name} )\n{${this.body("row")}}`,
      () => `table process selected rows( ${name}, ${this.selector()},${this.body("row")});`,
      () => `table process ${this.pick("all rows", "rows up")}( ${name}, if (row() > 0) {${this.body("row", false)}});`,
      () => `table process cells in columns( ${name}, {A, C, B},${this.body("cell")});`,
      () => `table process ${this.pick("", "all ")}cells( ${name}, if (row() > 0 & col() < 3) {${this.body("cell")}});`,
      () => `table process( t, table process selected columns( t, row(), col() < 3,${this.body("cell")}));`,
      () => `table process( ${name}, for (i[] = 1, i[] < 3, i[]++) {${this.body("counting columns")}});`,
      () => `for (i[] = 1, i[] < min( 40, table length( t ) ), i[]++)\n{${this.body("counting rows")}}`,
      () => `table ${this.pick("keep", "delete")} selected rows( ${name}, ${this.selector()} );`,
    );
  }

  source(): string {
    const loops = Array.from({ length: 1 + this.random.below(2) }, () => this.loop()).join("\n");
    const setUp = `s[] = ${this.pick("0", "0", "0.0")}; v[] = 1; h[] = ${this.pick("A", "C", "1")}; g[] = W; n[] = t;`;
    const code = `${setUp}\n${loops}\necho( s[], " ", v[], " ", u[] );`;
    return [
      loops.includes("twice") || loops.includes("tag") || loops.includes("counted") ? FUNCTIONS : "",
      'table load( t, "t.csv" ); table load( o, "o.csv" );',
      `k[] = ${this.pick("2", "1.50")}; u[] = 0;`,
      "array( map[], {10..40} );",
      this.rarely(8) ? `table configure( ${this.pick("t", "t", "o")}, ${this.pick(...CONFIGURATIONS)} );` : "",
      this.rarely(12) ? "table insert rows( t, 1 );" : "",
      this.rarely(4) ? `define procedure( work )\n{\n${code}\n}\nwork;` : code,
    ].join("\n");
  }
}

export function tableProgram(random: Random): Sample {
  const maker = new TableProgram(random);
  const other = ["W,B,X", ...WORDS.map((word, at) => `${word},${at}.50,${word}s`)].join("\n");
  return { source: maker.source(), files: { "t.csv": maker.table(), "o.csv": other }, variables: {}, calls: [] };
}
