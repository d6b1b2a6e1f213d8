// Seeded programs that mix what the optimiser has to tell apart. Every one of them ends.

import { seeded, type Random } from "../support/random.js";
import { miniature } from "./miniatures.js";
import { settingProgram } from "./setting-programs.js";
import { tableProgram } from "./table-programs.js";
import { verbProgram } from "./verb-programs.js";
import { Expressions, FEATURES, type Callable, type Feature, type Scene } from "./random-expressions.js";
import { Statements } from "./random-statements.js";

export interface Sample {
  readonly source: string;
  readonly files: Record<string, string>;
  /** What JavaScript passes in. */
  readonly variables: Record<string, unknown>;
  /** What JavaScript calls afterwards. */
  readonly calls: readonly string[];
}

const GLOBALS = ["a", "b", "c", "d"];
const DIRECTIONS = ["output", "io", "reference", "reference"];

function definition(name: string, scene: Scene, random: Random): string {
  const { pick, below } = random;
  const has = (feature: Feature) => scene.features.has(feature) && below(2) === 0;
  const direction = has("directions") ? pick(DIRECTIONS) : undefined;
  const takesTree = direction === "reference" && below(2) === 0;
  const callable: Callable = { name, direction, takesTree };
  // The function's own names are sometimes the main program's too, or another function's.
  const own = pick(["own", "own", `${name} own`, "a", "late"]);
  const numbers = ["p", "p", own, ...(below(2) ? [pick(GLOBALS)] : []), ...(direction && !takesTree ? ["r", "r"] : [])];
  const inner: Scene = {
    ...scene,
    numbers,
    isInFunction: true,
    arrays: takesTree ? ["r", "r", "list"] : below(4) ? ["list"] : ["list", "mine"],
  };
  const [statements, expressions] = [new Statements(inner, random), new Expressions(inner, random)];
  const body = [
    `${has("scopes") ? "local " : ""}${own}[] = ${pick(["p[]", "1.50", "p[] * 2"])};`,
    direction === "output" ? `r[] = ${pick(["007", "p[]", "2.50"])};` : "",
    inner.arrays.includes("mine")
      ? pick(["dim(mine[], 3, 1);", "array(mine[], {1, 2.0, 3});", "mine[] <== list[];"])
      : "",
    below(4) ? statements.block(2) : "",
    !direction && below(6) === 0 ? `if (p[] > 0 & depth[] < 2) { depth[]++; ${own}[] += ${name}(p[] - 1); }` : "",
    `return(${expressions.number(1)});`,
  ];
  const parameters = (first: string) =>
    `{{${first}, ${pick(["numeral", "numeral", "all", "numeral or blank"])}}${direction ? `, {r, all, ${direction}}` : ""}}`;
  const counts = !direction && has("by name") ? ", 1, 2" : "";
  const lines = [
    `${has("by name") ? "if (true) " : ""}define procedure and function(${name}, ${parameters("p")}${counts}) {`,
    ...body,
    "}",
  ];
  scene.callables.push(callable);
  if (has("by name")) {
    lines.push(`define additional procedure and function(${name} too, ${name}, ${parameters("p")});`);
    scene.callables.push({ ...callable, name: `${name} too` });
  }
  return lines.filter(Boolean).join("\n");
}

function supplied({ pick, below }: Random): Record<string, unknown> {
  const value = () => pick([3, 0.5, "text", "", true, [1, "x"], new Date(2024, 1, 29)]);
  const all = {
    given: value(),
    loose: { x: value(), y: value() },
    rec: { z: value() },
    late: 9,
    fresh: pick([1, 2.5]),
    list: { k: 1 },
  };
  return Object.fromEntries(
    Object.entries(all).filter(([name]) => name === "given" || name === "loose" || below(3) === 0),
  );
}

function longSample(random: Random): Sample {
  const { pick, below, list } = random;
  // Each program gets only some of the features, since any one of them switches some optimisation off.
  const features = new Set(FEATURES.filter((feature) => below(feature === "dynamic" ? 6 : 3) === 0));
  const scene: Scene = {
    features,
    numbers: GLOBALS,
    arrays: ["list"],
    callables: [],
    isInFunction: false,
    counters: { next: 0 },
  };
  const definitions = ["f", "g", "h"].slice(below(3)).map((name) => definition(name, scene, random));
  const statements = new Statements(scene, random);
  const part = new Statements({ ...scene, isInFunction: true, callables: scene.callables.slice() }, random).block(2);
  const loads = features.has("files") ? [`${pick(["include", "start"])}("part.b4p");`] : [];
  const lines = [
    ...definitions,
    `a[] = ${pick(["1", "0.0"])};\nb[] = 2;\nc[] = 1.50;\nd[] = 4;\ndepth[] = 0;\ntext[] = abc;\nany[] = 1;\nbag[] = {1.0};\nkey[] = x;`,
    `${pick(["", "structure(rec[], {x}, {0});\n"])}rec[x] = 1;\nrec[y] = 2.0;`,
    `dim(list[], 3, ${pick(["0", "1.0"])}, grid[], {3, 3}, 1);`,
    "dim(crowd[], 3, 0);\nrepeat(3, made[]) { crowd[made[], x] = made[]; crowd[made[], y] = 0.5; }",
    features.has("trees") ? "array(spare[], {7, 8.0, 9});" : "",
    features.has("supplied") ? "loose[seen] = 1;" : "",
    features.has("tables")
      ? "table initialize(t, {{N, M, K}, {1, 2.50, ab}, {3, '', '7'}, {2, 4}, {007, 5, ab}});\ntable initialize(u, {{K, V}, {ab, 1.0}, {7, 2}});"
      : "",
    ...list(5, () => [statements.statement(3), ...(below(4) ? [] : loads), below(8) ? "" : "late[] = 5;"]).flat(),
    "catch (caught[]) echo(caught[]);",
    'echo(a[], " ", b[], " ", c[], " ", d[], " ", text[], " ", any[], bag[], list[0], list[1], grid[1, 1], rec[x]);',
    features.has("supplied") ? "echo(existing(late[]), existing(fresh[]));" : "",
    features.has("tables") ? "echo([t: , ], [u: , ]);" : "",
  ];
  return {
    source: lines.filter(Boolean).join("\n"),
    files: { "part.b4p": part },
    variables: features.has("supplied") ? supplied(random) : {},
    calls: scene.callables.filter(({ direction }) => !direction && below(2)).map(({ name }) => name),
  };
}

/** Miniatures take a tenth of the time, so they get most of the seeds. */
function makerFor(seed: number): (random: Random) => Sample {
  if (seed % 32 === 3) return settingProgram;
  return seed % 8 === 0 ? longSample : seed % 4 === 1 ? tableProgram : seed % 8 === 2 ? verbProgram : miniature;
}

export const randomSample = (seed: number): Sample => makerFor(seed)(seeded(seed));
