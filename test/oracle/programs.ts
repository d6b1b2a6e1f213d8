/** Small seeded programs that mix what the optimiser has to tell apart. Every one of them ends. */
export function randomProgram(seed: number): string {
  let state = Math.imul(seed + 1, 2654435761) >>> 0;
  const random = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const oneOf = (...makers: (() => string)[]) => pick(makers)();
  const chance = (probability: number) => random() < probability;

  // Each program gets only some of the features, since any one of them switches some optimisation off.
  const [isDynamic, hasReferences, hasScopes, isMixed, hasTables, reshapes] = [0.2, 0.2, 0.25, 0.4, 0.3, 0.4].map(
    chance,
  );
  let numbers = ["a", "b", "c", "d"];
  let callable: string[] = [];
  let loops = 0;
  let counters = 0;
  let isInRow = false;

  const numeric = () => `${pick(numbers)}[]`;
  const index = () =>
    oneOf(
      () => pick(["0", "1", "2", "-1", "1.4"]),
      () => `mod(abs(${numeric()}), 2)`,
    );
  const member = () =>
    oneOf(
      () => `list[${index()}]`,
      () => `grid[${index()}, ${index()}]`,
      () => `rec[${pick(["x", "y", "key[]"])}]`,
      () => `crowd[${index()}, ${pick(["x", "y", "y", "key[]"])}]`,
    );
  const number = (depth = 2): string =>
    depth <= 0
      ? oneOf(
          numeric,
          numeric,
          () => pick(["0", "1", "2", "3", "0.5", "2.0", "1.50", "007"]),
          () => (isInRow ? pick(["[N]", "[M]", "row()"]) : numeric()),
        )
      : oneOf(
          () => number(0),
          () => `(${number(depth - 1)} ${pick(["+", "-", "*", "+", "-"])} ${number(depth - 1)})`,
          () => (chance(0.3) ? `(${number(depth - 1)} / ${number(0)})` : member()),
          () => `${pick(["abs", "- ", "round"])}(${number(depth - 1)})`,
          () =>
            pick([
              `mod(${number(depth - 1)}, 3)`,
              `max(${number(0)}, ${number(0)})`,
              `min(${number(0)}, ${number(0)}, ${number(0)})`,
              `sqrt(abs(${number(0)}))`,
              "text[]{}",
              "bag[]{}",
            ]),
          () => (callable.length > 0 ? `${pick(callable)}(${number(depth - 1)})` : member()),
          () =>
            pick([`${numeric()}++`, `--${numeric()}`, `pick if(${test(0)}, ${number(0)}, ${number(0)})`, `bag[]{0}`]),
          () => (isMixed && chance(0.4) ? "any[]" : number(0)),
        );
  const text = (): string =>
    oneOf(
      () => pick(["'a*'", '"a*"', "ab", '""', "'7'"]),
      () => "text[]",
      () => `str(${number(1)})`,
      () => `(text[]{0..2} + ${pick(["x", '"y"'])})`,
      () => `text[]{${pick(["1", numeric()])}}`,
    );
  const value = () =>
    oneOf(
      number,
      number,
      text,
      () => test(0),
      () => `{${number(0)}, ${text()}}`,
      () => pick(["bag[]", "any[]", "null()", "''", 'date("2024-01-31")']),
    );
  const test = (depth = 1): string =>
    oneOf(
      () => `(${number(1)} ${pick(["<", "<=", ">", "==", "!=", "="])} ${number(1)})`,
      () => `(${pick([number(0), text(), "any[]"])} ${pick(["=", "<>"])} ${text()}, ${pick(["1..3", number(0)])})`,
      () => `(any[] ${pick(["<", "==", ">=", "="])} ${pick([number(0), text()])})`,
      () => (depth > 0 ? `(${test(0)} ${pick(["&", "|"])} !${test(0)})` : `(${text()} == ${text()})`),
    );

  const block = (depth: number) =>
    `{ ${Array.from({ length: 1 + random() * 3 }, () => statement(depth - 1)).join(" ")} }`;
  const looping = (head: string, depth: number, tail = "") => {
    loops++;
    const body = block(depth);
    loops--;
    return `${head} ${body}${tail}`;
  };
  const simple = () =>
    oneOf(
      () => `${numeric()} = ${number()};`,
      () => `${numeric()} = ${number(0)};`,
      () => `${numeric()} ${pick(["+=", "-=", "+="])} ${number()};`,
      () => `${member()} ${pick(["=", "+=", "="])} ${number(1)};`,
      () =>
        pick([
          `text[] = ${text()};`,
          `text[] += ${text()};`,
          `bag[] += {${number(1)}};`,
          `bag[]{0} = ${number(0)};`,
          `${numeric()}++;`,
          `${member()}++;`,
        ]),
      () =>
        isMixed
          ? `${pick(["any[]", "any[]", "any[]", numeric(), member()])} ${pick(["=", "=", "+="])} ${value()};`
          : `any[] = ${number(1)};`,
      () => `echo(${value()}, " ", ${numeric()});`,
      () =>
        loops > 0 && chance(0.6)
          ? `if (${test()}) ${pick(["break loop", "continue loop"])};`
          : chance(0.4)
            ? `if (${test()}) throw(${number(0)});`
            : `fresh[] += ${number(0)};`,
      () =>
        isInRow
          ? `[${pick(["N", "M"])}] ${pick(["=", "+="])} ${number(1)};`
          : `echo(${pick([`${member()}`, "existing(fresh[])", `subtype(${numeric()})`])});`,
    );
  const special = (depth: number) => {
    const options = [simple];
    if (isDynamic)
      options.push(() =>
        pick([
          `name[] = ${pick(numbers)}; (name[])[] = ${number(0)};`,
          `code[] = "${numeric()} = ${numeric()} + 1.50"; exec(:code[]);`,
        ]),
      );
    if (hasReferences)
      options.push(() =>
        pick([
          `${numeric()} =^ ${pick([numeric(), "list[1]", "crowd[1, x]", "grid[1, 1]"])};`,
          `bump(${pick([numeric(), member()])});`,
          "list[] <=> spare[];",
        ]),
      );
    if (reshapes)
      options.push(() =>
        pick([
          "crowd[0] <=> crowd[1];",
          "crowd[1] <== rec[];",
          "grid[0] <=> grid[2];",
          "global { delete(crowd[0]); crowd[2, y] = 8; crowd[2, x] = 9; }",
          "global { delete(rec[x]); rec[x] = 6; }",
          "global { delete members(grid[], 0, 0); dim(grid[2], 3, 5); }",
          "for all variables(crowd[1], any[]) echo(any[]);",
        ]),
      );
    if (hasScopes) options.push(() => `${pick(["local", "global", "regional"])} ${block(depth)}`);
    if (hasTables && !isInRow) {
      options.push(() => {
        isInRow = true;
        const loop = chance(0.5) ? looping("for all table rows(t)", depth) : looping("table process(t,", depth, ");");
        isInRow = false;
        return loop;
      });
    }
    return oneOf(...options);
  };
  const statement = (depth: number): string => {
    if (depth <= 0 || chance(0.5)) return simple();
    const counter = `i${counters++}[]`;
    return oneOf(
      () => `if (${test()}) ${block(depth)}${chance(0.4) ? ` else ${block(depth)}` : ""}`,
      () => looping(`for (${counter} = 0, ${counter} < 3, ${counter}++)`, depth),
      () =>
        looping(
          pick([`repeat(2, ${numeric()})`, `for all({1, 2.50}, ${numeric()})`, "for all variables(list[], any[])"]),
          depth,
        ),
      () => `switch (${number(0)}) { case (0, 1) ${block(depth)} case (>2) ${block(depth)} else ${block(depth)} }`,
      () => `${block(depth)} catch (caught[]) echo(caught[]);`,
      () => special(depth),
      () => special(depth),
    );
  };

  const definitions = ["f", "g"].map((name) => {
    // The function's own names are sometimes the main program's too.
    const own = pick(["own", "own", "a", "late"]);
    numbers = ["p", "p", own, ...(chance(0.5) ? ["b"] : [])];
    const body = `${own}[] = ${pick(["p[]", "1.50", "p[] * 2"])}; ${chance(0.7) ? block(2) : ""} return(${number(1)});`;
    callable = [...callable, name];
    return `define function(${name}, {{p, ${pick(["numeral", "numeral", "all"])}}}) { ${body} }`;
  });
  numbers = ["a", "b", "c", "d"];
  return [
    ...definitions,
    "define procedure(bump, {{r, all, reference}}) { repeat(2) r[] += b[]; }",
    `a[] = ${pick(["1", "0.0"])}; b[] = 2; c[] = 1.50; d[] = 4; text[] = abc; any[] = 1; bag[] = {1.0}; rec[x] = 1; rec[y] = 2.0;`,
    `dim(list[], 3, ${pick(["0", "1.0"])}, grid[], {3, 3}, 1);`,
    "key[] = x; dim(crowd[], 3, 0); repeat(3, made[]) { crowd[made[], x] = made[]; crowd[made[], y] = 0.5; }",
    hasReferences ? "array(spare[], {7, 8, 9});" : "",
    hasTables ? "table initialize(t, {{N, M}, {1, 2.50}, {3, ''}});" : "",
    ...Array.from({ length: 6 }, (_, position) => statement(3) + (position === 3 && chance(0.5) ? " late[] = 5;" : "")),
    "catch (caught[]) echo(caught[]);",
    'echo(a[], " ", b[], " ", c[], " ", d[], " ", text[], " ", any[], bag[], list[0], list[1], grid[1, 1], rec[x]);',
    hasTables ? "echo([t: , ]);" : "",
  ].join("\n");
}
