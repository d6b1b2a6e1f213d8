import { Expressions, type Scene } from "./random-expressions.js";

const ROW_WALKS = ["", " rows", " rows up", " all rows"];
const SELECTING_WALKS = [" selected rows", " selected rows", " selected rows up", " rows start", " rows up stop"];

export class Statements extends Expressions {
  private within = (change: Partial<Scene>) => new Statements({ ...this.scene, ...change }, this.random);
  /** In a function, deleting and protecting the main program's variables takes a `global` block. */
  private globally = (code: string) => (this.scene.isInFunction ? `global { ${code} }` : code);

  block = (depth: number): string =>
    `{\n${this.random.list(1 + this.random.below(3), () => this.statement(depth - 1)).join("\n")}\n}`;

  private jump = (): string =>
    this.oneOf(
      this.scene.isInLoop && (() => this.pick("break loop;", "continue loop;", "break;", "continue;")),
      this.scene.isInLoop && (() => this.pick("break loop;", "continue loop;")),
      this.scene.isInCase && (() => this.pick("break case;", "continue case;", "continue with next case;")),
      this.scene.isInFunction && (() => `return(${this.number(1)});`),
      () => (this.rarely(12) ? "exit(3);" : `throw(${this.atom()});`),
    );

  simple = (): string =>
    this.oneOf(
      () => `${this.variable()} = ${this.number()};`,
      () => `${this.variable()} = ${this.atom()};`,
      () => `${this.variable()} ${this.pick("+=", "-=", "+=")} ${this.number()};`,
      () => `${this.place()} ${this.pick("=", "+=", "=")} ${this.number(1)};`,
      () => `${this.member()} ${this.pick("=", "+=")} ${this.number(1)};`,
      () =>
        this.oneOf(
          () => `text[] ${this.pick("=", "+=")} ${this.text()};`,
          () => `bag[] ${this.pick("+=", "= bag[] +")} {${this.number(1)}};`,
          () => `bag[]{0} ${this.pick("=", "+=")} ${this.number(1)};`,
          () => `${this.place()}${this.pick("++", "--", "**(2)")};`,
          () => `fresh[] += ${this.atom()};`,
          () => `any[] = ${this.pick("bag[]", this.number(1))};`,
        ),
      this.has("mixed") &&
        (() =>
          `${this.oneOf(
            () => "any[]",
            () => "any[]",
            () => "any[]",
            this.place,
          )} ${this.pick("=", "=", "=", "+=")} ${this.value()};`),
      this.has("mixed") && (() => `other[] = ${this.value()}; echo(other[]); other[] = ${this.atom()};`),
      () => `echo(${this.value()}, " ", ${this.variable()});`,
      () =>
        `echo(${this.oneOf(
          this.member,
          () => "existing(fresh[])",
          () => (this.rarely() ? `subtype(${this.place()})` : this.variable()),
        )});`,
      () => (this.rarely() ? `if (${this.test()}) ${this.jump()}` : `echo(${this.number()});`),
      this.scene.callables.length > 0 && (() => `${this.call(2)};`),
      this.scene.context && (() => `${this.cell()} ${this.pick("=", "+=")} ${this.number(1)};`),
    );

  private treeStatement = (): string =>
    this.oneOf(
      () => `exchange(${this.place()}, ${this.place()});`,
      () => `exchange(${this.member()}, ${this.member()});`,
      () => `copy(${this.atom()}, ${this.place()});`,
      () => `${this.variable()} ${this.pick("<==", "<=>")} ${this.oneOf(this.variable, this.member)};`,
      () =>
        ((from) => `${this.pick("moved[]", this.variable())} <<= ${from};\necho(existing(${from}));\n${from} = 2.0;`)(
          this.variable(),
        ),
      () =>
        this.pick(
          "crowd[0] <=> crowd[1];",
          "crowd[1] |<== rec[];",
          "grid[0] <=> grid[2];",
          `${this.array()}[] <=> spare[];`,
        ),
      () => `redim(${this.array()}[], 4, ${this.atom()});`,
      () => `dim(${this.array()}[], 3, ${this.number(1)});`,
      () => `made[] = 0; repeat(2, made[]) wide[made[], n] += member count(grid[]) + ${this.atom()};`,
      () =>
        this.globally(
          this.pick(
            "delete(crowd[0]); crowd[2, y] = 8; crowd[2, x] = 9;",
            "delete(rec[x]); rec[x] = 6;",
            "delete members(grid[], 0, 0); dim(grid[2], 3, 5);",
            "delete(fresh[]);",
          ),
        ),
      () => "for all variables(crowd[1], any[]) echo(any[]);",
    );

  private tableLoop = (depth: number): string => {
    const rows = (change: Partial<Scene> = {}) => this.within({ context: "row", isInCase: false, ...change });
    const selector = (inner: Statements) =>
      this.oneOf(
        () => inner.test(0),
        () => inner.test(0),
        () => this.pick("{1, 3}", "2", "true"),
      );
    const table = this.pick("t", "t", '"t"', "pick(0, t)");
    return this.oneOf(
      () => `for all table rows(${table}${this.pick("", ", K, text[]")}) ${rows({ isInLoop: true }).block(depth)}`,
      () => `for all table selected rows(${table}, ${selector(rows())}) ${rows({ isInLoop: true }).block(depth)}`,
      () => `with table(${table}, ${this.pick("1", "-1")}) ${rows().block(depth)}`,
      () => `table process(${table},\n${rows({ isInLoop: true }).block(depth)}\n);`,
      () => `table process(${table},\n${rows({ isInLoop: true }).block(1)}\n);`,
      () => `table process${this.pick(...ROW_WALKS)}(${table},\n${rows().block(depth)}\n);`,
      () =>
        `table process${this.pick(...SELECTING_WALKS)}(${table}, ${selector(rows())},\n${rows().block(depth)}${this.rarely() ? `\n,\n${rows().block(1)}` : ""}\n);`,
      () => `table process cells in columns(${table}, {N, M},\n${rows({ context: "cell" }).block(depth)}\n);`,
      () =>
        `table process selected columns(${table}, 1, ${this.pick("col() < 2", "{N, M}")},\n${rows({ context: "cell" }).block(depth)}\n);`,
      () => `${this.variable()} = table process rows(${table},\n${rows().block(1)}\n);`,
      () => "table process all cells(u, [.] = trim(str([.])));",
      () => "table process all rows(u, [K] = -str([K]); echo([K])); [u: 0, 0] = K;",
    );
  };

  private tableChange = (): string =>
    this.pick(
      "table append(t, {{5, 6.0}});",
      "if (table length(t) > 4) table delete rows(t, 2);",
      "table insert rows(t, 2); [t: N, 2] = 4;",
      "table flip columns(t); table flip columns(t);",
      "table rename headers(t, {N, M}, {M, N});",
      "table insert missing columns(t, X, 1, 0);",
      "table sort rows(t, N);",
      `table configure(t, ${this.pick("blank to zero, yes", "row not found, last row")});`,
    );

  private special = (depth: number): string =>
    this.oneOf(
      this.has("dynamic") &&
        (() =>
          this.pick(
            `name[] = ${this.random.pick(this.scene.numbers)}; (name[])[] = ${this.atom()};`,
            `code[] = "${this.variable()} = ${this.variable()} + 1.50"; exec(:code[]);`,
            `code[] = "repeat(2) ${this.variable()} += 1; global { late[] = 1; }"; exec(:code[]);`,
          )),
      this.has("references") &&
        (() =>
          this.oneOf(
            () => `${this.variable()} =^ ${this.pick(this.variable(), "list[1]", "crowd[1, x]", "grid[1, 1]")};`,
            () => `alias[] =^ ${this.pick(this.variable(), "list[1]")}; alias[] = ${this.atom()};`,
            () =>
              this.globally(
                `protect(${this.pick("prevent deleting", "limited access")}, ${this.pick("d[]", "rec[y]")});`,
              ),
            () => `echo(protect(check, ${this.variable()}));`,
          )),
      this.has("trees") && this.treeStatement,
      this.has("trees") && this.treeStatement,
      this.has("scopes") && (() => `${this.pick("local", "local", "global", "regional")} ${this.block(depth)}`),
      this.has("tables") && (() => this.tableLoop(depth)),
      this.has("tables") &&
        (() =>
          this.scene.context && !this.rarely()
            ? this.simple()
            : this.scene.context
              ? this.tableChange()
              : this.tableLoop(depth)),
      this.has("supplied") && (() => `any[] = ${this.pick("loose[x]", "given[]", "loose[y]")}; echo(any[] + any[]);`),
      this.has("supplied") &&
        (() => `sum[] = 30; repeat(2) sum[] += ${this.pick("given[]", "loose[x]")}; echo(sum[]);`),
      this.simple,
    );

  private loop = (depth: number): string => {
    const counter = `i${this.scene.counters.next++}[]`;
    const body = this.within({ isInLoop: true }).block(depth);
    return this.oneOf(
      () => `for (${counter} = 0, ${counter} < 3, ${counter}++) ${body}`,
      () => `for (${counter} = 0.0, ${counter} < 2, ${counter} += 1) ${body}`,
      () => `${counter} = 0; ${this.pick(`while (${counter}++ < 2) ${body}`, `do ${body} until (++${counter} >= 2);`)}`,
      () =>
        `repeat(${this.pick("2", "0", `2, ${this.variable()}`)}) ${body}${this.rarely() ? ` else ${this.block(depth)}` : ""}`,
      () =>
        `${this.pick(`for all({1, 2.50}, ${this.variable()})`, "for all variables(list[], any[])", `for all characters("ab", text[])`)} ${body}`,
    );
  };

  statement = (depth: number): string => {
    if (depth <= 0 || this.random.below(5) < 2) return this.simple();
    const branch = () => this.within({ isInCase: true }).block(depth);
    return this.oneOf(
      () =>
        `${this.pick("if", "if", "unless")} (${this.test()}) ${this.block(depth)}${this.rarely(2) ? ` else ${this.block(depth)}` : ""}`,
      () => this.loop(depth),
      () => this.loop(depth),
      () =>
        this.oneOf(
          () =>
            `${this.pick("switch", "check")} (${this.atom()}) {\ncase (0, 1) ${branch()}\ncase (>2) ${branch()}\nelse ${branch()}\n}`,
          () => `${this.block(depth)}\n${this.pick("catch (caught[])", "catch if (caught[], >1)")} echo(caught[]);`,
          () => `once ${this.block(depth)}`,
        ),
      () => this.special(depth),
      () => this.special(depth),
    );
  };
}
