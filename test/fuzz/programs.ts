import { acceptsCount, CONTROL_FLOW, parameterAt } from "@b4pjs/runtime/library/declare/signature.js";
import { builtinNames, builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { LONGEST_NESTED_RUN } from "@b4pjs/transpiler/parse/parser.js";
import type { Random } from "../support/random.js";

const words = (text: string) => text.split(" ");

const NUMBERS = words("0 1 1 2 3 7 0.5 1.50 007 (-1) (-2.5) 999999999999");
const TEXTS = [
  ...words(`a b A B t tea 'a*' '#' "" '' "1" "a😀" __proto__ constructor '&amp;' "2024-02-29" tab`),
  ...['"`${x}`"', '"*/ </script>"', '"\u2028\\"', "'''a\n\"b'''"],
];
const OTHERS = words("true false {} {1,2} {a,{b}} null() date('2024-02-29') time('07:30')");
const ODD_NAMES = [...words("rt class __proto__ constructor"), "unit price", "'*/`${'", "'1'"];
const NAMES = [...words("a b n n m s s v unset"), ...ODD_NAMES];
const BINARY = words("+ + + - - * / & | +^ *^: -^^ == != < <= > >= ==^ ==+ ==~");
const LOOPS = ["repeat( 3, n[] )", "for (m[] = 0, m[] < 3, m[]++)", "for all table rows( t, A, v[], m[] )"];

const LONG_RUN = LONGEST_NESTED_RUN + 5;

const PREAMBLE = `include( Extended Math );
table initialize( t, {{A, B, C}, {1, x, 2.50}, {2, y}, {3, '', 4}} );
a[] = {1, 2, 3}; b[] = "text"; n[] = 1; m[] = 2; v[] = 0; s[a] = 1; s[b, 1] = 2;
${ODD_NAMES.map((name) => `${name}[] = 3;`).join(" ")}
`;

const builtins = builtinNames()
  .map(builtinSignature)
  .filter(({ chapter }) => chapter !== CONTROL_FLOW);
const functions = builtins.filter(({ returns }) => returns !== "nothing");
const procedures = builtins.filter(({ functionOnly }) => !functionOnly);

/** A program that mostly follows the grammar, and mostly gets some way before it fails. */
export function generateProgram({ below, pick, list }: Random): string {
  const oneOf = (...makers: (() => string)[]) => pick(makers)();
  const some = (most: number, make: () => string, separator = ", ") => list(below(most + 1), make).join(separator);

  const key = (depth: number) =>
    oneOf(
      () => pick(words("a b 0 1 -1 n[]")),
      () => expression(depth),
    );
  const variable = (depth: number): string =>
    `${depth > 0 && below(20) === 0 ? `(${expression(depth - 1)})` : pick(NAMES)}[${below(3) ? "" : some(2, () => key(depth - 1))}]`;
  const specifier = (depth: number) =>
    oneOf(
      () => pick([...words("A B C New 0 1 2 -1 .. 1.. A..C {A,B} :'*'"), ""]),
      () => key(depth - 1),
    );
  const cells = (depth: number) =>
    `[${pick(["t:", "t:", "t:", "^t:", ""])}${list(pick([1, 2, 2, 2, 3]), () => specifier(depth)).join(",")}]`;
  const target = (depth: number) => (below(5) ? variable(depth) : cells(depth));
  const comparison = (depth: number) => `(${pick(["", "=", "<>", ">", "<=", "=="])}${numeric(depth)})`;
  const element = (depth: number) =>
    oneOf(
      () => expression(depth),
      () => expression(depth),
      () => `${numeric(0)}${pick(["..", ":"])}${numeric(depth)}`,
    );

  function numeric(depth: number): string {
    if (depth <= 0)
      return pick([...NUMBERS.slice(0, -1), "n[]", "n[]", "m[]", "m[]", "v[]", "s[a]", "a[]{1}", "[t:A,1]"]);
    return oneOf(
      () => numeric(0),
      () => (below(8) ? numeric(0) : `(${list(LONG_RUN, () => numeric(0) + pick([" + ", " - "])).join("")}1)`),
      () => `(${numeric(depth - 1)} ${pick(words("+ + - * /"))} ${numeric(depth - 1)})`,
      () => pick(["(n[]++)", "(--m[])", "f( n[] )", "(v[]++(2))", `abs( ${numeric(depth - 1)} )`, numeric(0)]),
    );
  }

  function condition(depth: number): string {
    if (depth > 0 && below(25) === 0) return `(${expression(depth - 1)})`;
    if (depth > 0 && below(5) === 0) return `(${condition(depth - 1)} ${pick(["&", "|"])} !${condition(depth - 1)})`;
    return `(${numeric(depth - 1)} ${pick(words("= <> == < >="))} ${numeric(depth - 1)})`;
  }

  function argument({ kind, type }, depth: number): string {
    const code = (text: string) =>
      below(8) || text.includes('"')
        ? text
        : pick([`:"""${text} """`, `:(str( n[] ){0} + """ """){1..} + """${text} """`]);
    if (kind === "statements") return code(statement(depth));
    if (kind === "comparison") return code(comparison(depth));
    if (kind === "expression") return code(below(2) ? condition(depth) : expression(depth));
    if (kind !== "input") return code(variable(depth));
    if (below(8) === 0) return expression(depth);
    if (type.startsWith("one of")) return pick(type.match(/'[^']*'/g));
    if (type.startsWith("a numeral")) return numeric(depth);
    return type.includes("table")
      ? "t"
      : /header|string/.test(type)
        ? pick([...TEXTS, "b[]", "A", "B"])
        : expression(depth);
  }

  function call(signature, depth: number): string {
    const count = pick(
      list(14, (index) => index)
        .filter((index) => acceptsCount(signature, index))
        .slice(0, 4),
    );
    return `${signature.name}( ${list(count, (index) => argument(parameterAt(signature, index), depth)).join(", ")} )`;
  }

  function expression(depth: number): string {
    if (depth <= 0) return pick(pick([NUMBERS, TEXTS, OTHERS, words("a[] b[] n[] m[] v[] s[a]")]));
    const inner = depth - 1;
    return oneOf(
      () => expression(0),
      () => numeric(depth),
      () => numeric(depth),
      () => condition(depth),
      () => target(inner),
      () => `(${expression(inner)} ${pick(BINARY)} ${expression(inner)})`,
      () => `(${pick(words("- + ! ~ -^"))}(${expression(inner)}))`,
      () => `{${some(3, () => element(inner))}}`,
      () => `(${expression(inner)}){${pick(["", "0", "-1", "1..", numeric(inner)])}}`,
      () => `${pick(["pick if", "select if"])}( ${condition(inner)}, ${expression(inner)}, ${expression(inner)} )`,
      () => call(pick(functions), inner),
    );
  }

  const block = (depth: number, ...jumps: string[]): string =>
    `{ ${some(3, () => (jumps.length && below(4) === 0 ? `if ${condition(1)} ${pick(jumps)};` : statement(depth)), " ")} }`;

  function simpleStatement(): string {
    return oneOf(
      () => `${target(1)} = ${expression(2)};`,
      () => `${pick(words("n[] m[] v[] s[a] s[b,1] [t:A,1]"))} ${pick(words("= += -= *="))} ${numeric(2)};`,
      () => `${pick(words("n[] m[] v[] s[a]"))}${pick(words("++ -- **(2)"))};`,
      () => `${target(1)}${below(6) ? "" : "{0}"} ${pick(words("+= -= /= &= +^= ==="))} ${expression(1)};`,
      () => `a[] += {${expression(1)}};`,
      () => `echo( ${expression(2)} );`,
      () => `${target(0)} ${pick(words("<== <<= <=> +<== |<<="))} ${target(0)};`,
      () => `print( n[], m[], v[], a[] );`,
      () => `${variable(1)} ${pick(words("=^ =^^ <== <<= <=> +<== &<== |<== <==^"))} ${variable(0)};`,
      () => pick(["p( v[] );", "delete( v[] );", "if (n[] > 2) throw( n[] );", "if (m[] > 9) return( 1 );"]),
    );
  }

  function statement(depth: number): string {
    if (depth <= 0 || below(2)) return simpleStatement();
    const inner = depth - 1;
    const body = () => block(inner, "break", "continue");
    const choice = () => `case ${comparison(0)} ${block(inner, "break case", "continue with next case")}`;
    return oneOf(
      () => `${pick(["if", "unless"])} ${condition(2)} ${block(inner)}${below(2) ? ` else ${block(inner)}` : ""}`,
      () => `${pick(LOOPS)} ${body()}`,
      () =>
        list(below(4) ? 3 : LONG_RUN, (index) => `if (${numeric(0)} == ${(index * 7) % 59}) ${block(0)}`).join(
          " else: ",
        ),
      () => `for all( ${expression(1)}, ${variable(0)} ) ${body()}`,
      () => `for all variables( s[], v[], m[], b[] ) ${body()}`,
      () => pick([`while (n[]++ < 4) ${body()}`, `do ${body()} until (m[]++ > 3);`]),
      () => `${pick(["switch", "check"])} (${numeric(1)}) { ${some(3, choice, " ")} else: ${block(inner)} }`,
      () =>
        `${pick(["once()", "local()", "global()", "regional()", "with table( t, A, 1 )", "catch (v[])"])} ${block(inner)}`,
      () => `table process( t, ${statement(inner)} );`,
      () => `${call(pick(procedures), 1)};`,
    );
  }

  return [
    PREAMBLE,
    `define function( f, {{ x, all }} ) { ${below(2) ? "" : block(1)} return( x[] + ${below(3) ? 1 : numeric(1)} ); }`,
    `define procedure( p, {{ v, all, ${pick(["input", "io", "output", "reference"])} }} ) ${block(1)}`,
    ...list(1 + below(4), () => statement(3)),
    "echo( n[], m[], v[], a[] );",
  ].join("\n");
}
