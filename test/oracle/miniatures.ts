// Programs of a few statements on a few names. In a long program some statement usually switches an optimisation off,
// so a fault that needs everything else to be simple shows only in these.

import type { Random } from "../support/random.js";
import type { Sample } from "./programs.js";

interface Routine {
  readonly name: string;
  readonly directions: readonly string[];
}

const GLOBALS = ["a", "b", "c"];
const PLAIN_LITERALS = ["0", "1", "2"];

class Miniature {
  readonly routines: Routine[] = [];
  /** The scalars of the code that is being made. */
  private names = GLOBALS;
  private isInLoop = false;
  private readonly holdsSets: boolean;
  private readonly literals: string[];
  /** Each program draws on only a few kinds of statement and place, so that these meet often. */
  private readonly chosen = new Map<string, boolean>();

  constructor(private readonly random: Random) {
    this.holdsSets = random.below(6) === 0;
    this.literals = [...PLAIN_LITERALS, ...random.pick([[], ["007", "1.50"]])];
  }

  private pick = (...texts: string[]) => this.random.pick(texts);
  private rarely = (odds = 3) => this.random.below(odds) === 0;

  private uses(kind: string): boolean {
    if (!this.chosen.has(kind)) this.chosen.set(kind, this.rarely());
    return this.chosen.get(kind)!;
  }

  private among(plain: () => string, kinds: Record<string, (() => string) | false>): string {
    const makers = Object.entries(kinds).flatMap(([kind, make]) => (make && this.uses(kind) ? [make] : []));
    return this.random.pick([plain, ...makers])();
  }

  literal = () => (this.holdsSets ? `{${this.pick(...this.literals)}}` : this.pick(...this.literals));
  private scalar = () => `${this.pick(...this.names)}[]`;
  private field = () => `rec[${this.pick("x", "y")}]`;
  private key = () =>
    this.among(this.scalar, { "keys with effects": () => this.pick(this.call(), `${this.scalar()}++`) });

  private variable = (): string => this.among(this.scalar, { fields: this.field });

  private value = (): string =>
    this.among(() => this.pick(this.literal(), this.variable(), this.variable()), {
      sums: () => `${this.variable()} + ${this.pick(this.literal(), this.variable())}`,
      calls: this.routines.length > 0 && (() => (this.holdsSets ? `{${this.call()}}` : this.call())),
      steps: !this.holdsSets && (() => `${this.scalar()}++`),
      cells: !this.holdsSets && (() => `[t: ${this.pick("N", "N", "K")}, 1]`),
    });

  call = (): string => {
    if (this.routines.length === 0) return this.scalar();
    const { name, directions } = this.random.pick(this.routines);
    const argument = (direction: string) => {
      if (direction === "to date") return '"2024-02-27"';
      if (direction === "input")
        return this.pick(this.literal(), this.scalar(), `${this.scalar()}${this.holdsSets ? "" : "++"}`);
      return direction === "output" && this.rarely() ? "fresh[]" : this.variable();
    };
    return `${name}(${directions.map(argument).join(", ")})`;
  };

  private loop(depth: number): string {
    const wasInLoop = this.isInLoop;
    const head = this.pick("repeat(2)", "repeat(2)", "repeat(2, i[])", "for all({1, 2.50}, c[])", "repeat(0)");
    this.isInLoop = true;
    const body = this.block(depth);
    this.isInLoop = wasInLoop;
    return head === "repeat(0)" ? `${head} ${body} else ${this.block(depth)}` : `${head} ${body}`;
  }

  private tableLoop(depth: number): string {
    const change = this.pick(
      "table rename headers(t, {N, K}, {K, N});",
      "if (table length(t) < 4) table append(t, {{3, 4}});",
      "",
      "",
    );
    const body = `{\n[N] = ${this.pick("[N] + 1", "[K]", this.literal())};\n${change}\n${this.statement(depth - 1)}\necho([N]);\n}`;
    return this.pick(`with table(t, 1) ${body}`, `for all table rows(t) ${body}`, `table process(t, ${body});`);
  }

  /** Once only, since a started file cannot define what an included one has. */
  private load = (): string => {
    this.chosen.set("files", false);
    return `${this.pick("start", "include")}("part.b4p");`;
  };

  block = (depth: number): string =>
    `{\n${this.random.list(1 + this.random.below(2), () => this.statement(depth - 1)).join("\n")}\n}`;

  statement = (depth: number): string =>
    this.among(() => `${this.variable()} ${this.pick("=", "=", "+=")} ${this.value()};`, {
      totals: () => ((total) => `${total} = ${total} + ${this.value()};`)(this.scalar()),
      "running totals": () => `repeat(2) { b[] = ${this.variable()}; a[] += b[]; }`,
      "loops left from an else":
        depth > 0 &&
        (() => `repeat(2) { ${this.statement(0)} repeat(0) ${this.scalar()}++; else { ${this.statement(0)} break; } }`),
      printing: () => `echo(${this.value()});`,
      procedures: this.routines.length > 0 && (() => `${this.call()};`),
      "more procedures": this.routines.length > 0 && (() => `echo(${this.call()});`),
      existence: () => `echo(existing(${this.pick("fresh[]", this.scalar())}));`,
      moves: () =>
        `${this.pick(this.scalar(), "moved[]")} ${this.pick("<<=", "<<=", "<=>", "<==")} ${this.variable()};`,
      exchanges: () => `exchange(${this.pick(`${this.variable()}, ${this.variable()}`, "rec[x], rec[y]")});`,
      arrays: () => `dim(${this.pick("made[]", this.scalar())}, ${this.pick("2", this.call())}, 0);`,
      grids:
        !this.holdsSets &&
        (() => `grid[${this.key()}, n] ${this.pick("=", "+=")} ${this.pick(this.value(), "member count(grid[])")};`),
      files: this.names === GLOBALS && !this.isInLoop && this.load,
      jumps: this.isInLoop && (() => this.pick("break;", "continue;")),
      loops: depth > 0 && (() => this.loop(depth)),
      "more loops": depth > 0 && (() => this.loop(depth)),
      "table loops": depth > 0 && !this.holdsSets && (() => this.tableLoop(depth)),
      scopes: depth > 0 && (() => `${this.pick("local", "local", "global")} ${this.block(depth)}`),
    });

  definition(name: string): string {
    const direction = () =>
      this.pick("input", "input", "output", "io", "reference", "reference", this.rarely() ? "to date" : "input");
    const directions = this.random.list(this.random.below(3), direction);
    const parameters = (names: string[]) => {
      const described = directions.map((one, index) =>
        one === "to date" ? `{${names[index]}, to date}` : `{${names[index]}, all, ${one}}`,
      );
      return described.length > 0 ? `, {${described.join(", ")}}` : "";
    };
    const own = [this.pick("p", "p", "a"), "q"].slice(0, directions.length);
    this.names = [...own, ...own, this.pick(...GLOBALS), this.pick(...GLOBALS, "mine")];
    const body = [
      this.names.includes("mine") ? `mine[] = ${this.literal()};` : "",
      this.rarely() ? "" : this.block(2),
      ...own.map((one, index) =>
        directions[index] === "output" || this.rarely() ? `${one}[] = ${this.value()};` : "",
      ),
      `return(${this.value()});`,
    ];
    this.names = GLOBALS;
    const hasAlias = this.rarely(5);
    this.routines.push({ name: hasAlias ? `${name} too` : name, directions });
    return [
      `${this.rarely(4) ? "if (true) " : ""}define procedure and function(${name}${parameters(own)}) {`,
      ...body,
      "}",
      hasAlias
        ? `define additional procedure and function(${name} too, ${name}${parameters([this.pick("p", "z"), "q"])});`
        : "",
    ].join("\n");
  }

  /** A file of its own, which calls none of the program's functions. */
  part = (): string => {
    const other = new Miniature(this.random);
    other.chosen.set("files", false);
    return [
      other.definition("inner"),
      ...GLOBALS.map((name) => `${name}[] = ${other.literal()};`),
      other.block(1),
      "echo(a[]);",
    ].join("\n");
  };
}

export function miniature(random: Random): Sample {
  const maker = new Miniature(random);
  const definitions = ["f", "g"].slice(0, random.pick([0, 1, 1, 1, 2])).map((name) => maker.definition(name));
  const opening = definitions.length > 0 && random.below(2) ? [`${maker.call()};`] : [];
  const main = [...opening, ...random.list(1 + random.below(3), () => maker.statement(2))];
  const part = [...definitions, ...main].join().includes("part.b4p") ? maker.part() : "";
  const mentions = (text: string) => [...definitions, ...main, part].some((code) => code.includes(text));
  const globals = GLOBALS.map((name) => `${name}[]`).filter(mentions);
  const fields = mentions("rec[") ? ["rec[x]", "rec[y]"] : [];
  const lines = [
    ...definitions,
    ...[...globals, ...fields].filter(() => random.below(16)).map((place) => `${place} = ${maker.literal()};`),
    mentions("grid[") ? "grid[] = 0;" : "",
    mentions("(t") || mentions("[t:") ? "table initialize(t, {{N, K}, {2.50, 007}});" : "",
    ...main,
    ...[...globals, ...fields].filter(() => random.below(3)).map((place) => `echo(${place});`),
  ];
  const source = lines.join("\n").replace(/^\n/gm, "");
  return { source, files: { "part.b4p": part }, variables: {}, calls: [] };
}
