import type { Random } from "../support/random.js";

export const FEATURES = [
  "dynamic",
  "references",
  "scopes",
  "mixed",
  "tables",
  "trees",
  "directions",
  "by name",
  "effects",
  "supplied",
  "files",
] as const;

export type Feature = (typeof FEATURES)[number];

export interface Callable {
  readonly name: string;
  /** Of a second parameter. */
  readonly direction: string | undefined;
  readonly takesTree: boolean;
}

/** What the code that is being made may use. */
export interface Scene {
  readonly features: ReadonlySet<Feature>;
  /** Variables that mostly hold numerals, and arrays of them. */
  readonly numbers: readonly string[];
  readonly arrays: readonly string[];
  readonly callables: Callable[];
  readonly isInFunction: boolean;
  readonly isInLoop?: boolean;
  readonly isInCase?: boolean;
  readonly context?: "row" | "cell";
  readonly counters: { next: number };
}

type Maker = (() => string) | false | undefined;

export class Expressions {
  constructor(
    readonly scene: Scene,
    readonly random: Random,
  ) {}

  has = (feature: Feature) => this.scene.features.has(feature);
  pick = (...texts: string[]) => this.random.pick(texts);
  oneOf = (...makers: Maker[]): string => (this.random.pick(makers.filter(Boolean)) as () => string)();
  rarely = (odds = 3) => this.random.below(odds) === 0;

  variable = () => `${this.random.pick(this.scene.numbers)}[]`;
  array = () => this.random.pick(this.scene.arrays);

  index = (): string =>
    this.oneOf(
      () => this.pick("0", "1", "2", "-1", "1.4"),
      () => `mod(abs(${this.variable()}), 2)`,
      this.has("effects") && (() => `mod(abs(${this.effect(0)}), 2)`),
    );

  member = (): string =>
    this.oneOf(
      () => `${this.array()}[${this.index()}]`,
      () => `${this.array()}[${this.index()}]`,
      () => `grid[${this.index()}, ${this.index()}]`,
      () => `rec[${this.pick("x", "y", "key[]")}]`,
      () => `crowd[${this.index()}, ${this.pick("x", "y", "y", "key[]")}]`,
    );

  /** A cell that mostly holds a numeral. */
  cell = (): string => {
    const { context } = this.scene;
    return this.oneOf(
      () =>
        `[t: ${this.pick("N", "M", "0", "'<M'")}, ${this.pick("1", "2", "-1", `1 + ${this.index()} * ${this.index()}`)}]`,
      () => `[u: K, ${this.pick("ab", '"7"', context ? "pick if([K] == ab, [K], ab)" : "'ab'")}, V]`,
      context &&
        (() =>
          this.pick(
            "[N]",
            "[M]",
            "[N]",
            "[M]",
            "['>N']",
            "[1]",
            "[N, max(1, row() - 1)]",
            "[t: M]",
            "[pick(0, N, M)]",
          )),
      context && (() => this.pick("[N]", "[M]")),
      context === "cell" && (() => this.pick("[.]", "[.]", "['<.']", "[., 1]")),
    );
  };

  place = (): string => this.oneOf(this.variable, this.variable, this.member, this.has("tables") && this.cell);

  call = (depth: number): string => {
    const { name, direction, takesTree } = this.random.pick(this.scene.callables);
    const first = this.number(depth - 1);
    if (!direction) return this.has("dynamic") && this.rarely() ? `call(${name}, {${first}})` : `${name}(${first})`;
    const tree = () => this.pick(`${this.array()}[]`, "grid[1]");
    const second = takesTree
      ? tree()
      : direction === "reference"
        ? this.oneOf(this.variable, this.member)
        : this.place();
    return `${name}(${first}, ${direction === "output" && this.rarely(5) ? "fresh[]" : second})`;
  };

  /** A numeral whose working out changes something. */
  effect = (depth: number): string =>
    this.oneOf(
      () => this.pick(`${this.variable()}++`, `--${this.variable()}`, `${this.variable()}++(2)`),
      depth > 0 && (() => `${this.place()}++`),
      () => `assign(${this.pick("1", "2.0")}, ${this.variable()})`,
      depth > 0 && this.scene.callables.length > 0 && (() => this.call(depth)),
    );

  atom = (): string =>
    this.oneOf(
      this.variable,
      this.variable,
      () => this.pick("0", "1", "2", "3", "0.5", "2.0", "1.50", "007"),
      this.has("tables") && (() => (this.scene.context && this.rarely() ? "row()" : this.cell())),
    );

  number = (depth = 2): string => {
    if (depth <= 0) return this.atom();
    const inner = () => this.number(depth - 1);
    return this.oneOf(
      this.atom,
      this.member,
      () => `(${inner()} ${this.pick("+", "-", "*", "+", "-")} ${inner()})`,
      () => `(${inner()} ${this.pick("+", "-", "*")} ${inner()})`,
      () =>
        this.rarely()
          ? `(${inner()} / ${this.pick("2", "0.5", this.atom())})`
          : `${this.pick("abs", "- ", "round")}(0 + ${inner()})`,
      () =>
        this.oneOf(
          () => `mod(0 + ${inner()}, ${this.pick("3", "3", `1 + abs(${this.variable()})`)})`,
          () => `max(${this.atom()}, ${this.variable()})`,
          () => `min(${this.variable()}, ${this.atom()}, ${this.variable()})`,
          () =>
            this.pick(
              "text[]{}",
              "bag[]{}",
              "bag[]{0}",
              "length(text[])",
              `member count(${this.array()}[])`,
              "find(bag[], 1)",
            ),
          this.has("tables") &&
            (() => `table search row(t, ${this.pick("[N] ==", "[M] =", "[K] = ab & [N] >")} ${this.atom()})`),
          this.scene.context && (() => this.pick("sum([N..M])", "sum([t: N, ..])", "length(str([K]))")),
        ),
      () =>
        this.oneOf(
          () => `${this.pick("pick if", "select if")}(${this.test(0)}, ${inner()}, ${inner()})`,
          () => `pick(${this.pick("0", "1")}, ${inner()}, ${inner()})`,
          () => `compare pick(${this.variable()}, ${inner()}, >1, ${inner()})`,
          () => `calc(${inner()})`,
        ),
      this.scene.callables.length > 0 && (() => this.call(depth)),
      this.has("effects") && (() => this.effect(depth)),
      this.has("mixed") && this.rarely() && (() => "any[]"),
      this.has("dynamic") &&
        this.rarely() &&
        (() => `calc(:${this.pick('"a[] + 1.0"', '(text[]{9} + "b[]++")', "str(2)")})`),
    );
  };

  text = (): string =>
    this.oneOf(
      () => this.pick("'a*'", '"a*"', "ab", '""', "'7'", "''"),
      () => "text[]",
      () => `str(${this.number(1)})`,
      () => `(text[]{0..2} + ${this.pick("x", '"y"', "'*'")})`,
      () => `text[]{${this.pick("1", this.variable())}}`,
      () => this.pick("+text[]", "left(text[], 2)", "trim(text[])"),
      this.scene.context && (() => this.pick("str([K])", "+trim(str([K]))", 'replace all(str([K]), "a", text[]{0})')),
    );

  value = (): string =>
    this.oneOf(
      this.number,
      this.number,
      this.text,
      () => this.test(0),
      () => `{${this.atom()}, ${this.text()}}`,
      () =>
        this.pick(
          "bag[]",
          "any[]",
          "null()",
          'date("2024-01-31")',
          `(bag[]{0..0} *^ ${this.variable()})`,
          "(bag[] =^ '1.*')",
          "sqrt(0 - 1)",
        ),
      this.has("supplied") && (() => this.pick("given[]", "loose[x]", "loose[y]", "loose[key[]]")),
      this.has("tables") && (() => this.pick("[t: K, 1]", "[t: .., 2]", "[t: M, ..]", "[t: K, ab]")),
    );

  test = (depth = 1): string =>
    this.oneOf(
      () => `(${this.number(1)} ${this.pick("<", "<=", ">", "==", "!=", "=")} ${this.number(1)})`,
      () => `(${this.number(0)} ${this.pick("<", ">")} ${this.pick("1", "2", "3")})`,
      () =>
        `(${this.oneOf(this.atom, this.text, () => "any[]")} ${this.pick("=", "<>", "=+")} ${this.text()}, ${this.pick("1..3", this.atom())})`,
      () =>
        `(${this.has("supplied") ? this.pick("any[]", "loose[x]", "given[]") : "any[]"} ${this.pick("<", "==", ">=", "=")} ${this.oneOf(this.atom, this.text)})`,
      depth > 0 && (() => `(${this.test(0)} ${this.pick("&", "|")} !${this.test(0)})`),
      this.scene.context && (() => `([K] ${this.pick("=", "==", "<>")} ${this.pick("ab", "''", "'7'", "7", "'a*'")})`),
    );
}
