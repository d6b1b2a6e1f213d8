// Chains of table verbs on untidy tables and on their copies. The checking mode verifies the tables after each verb.

import type { Random } from "../support/random.js";
import type { Sample } from "./programs.js";

const HEADERS = ["K", "L", "N", "M"];
const ODD_CELLS = ["", "", "007", "1.50", "1.5", "0.0", "-3", "n/a", " a", "A", "1234567890123456", "1e3", "é", "N"];
const ACTIONS = `sum,average,min,max,count,overwrite,overwrite if blank,append,append once,must match,min abc,product,
  sum blank if zero,count ignore blanks,min ignore zero,blank if different,zero,delete`.split(/,\s*/);

function table({ below, pick, list }: Random): string {
  const rows = below(30) === 0 ? 1300 : pick([0, 1, 6, 40, 40, 300]);
  const [oddness, isRagged] = [pick([3, 20, 1e6]), below(3) === 0];
  const kinds = [
    () => `${below(6)}`,
    () => `${below(6) * 1e10 + 9}`,
    () => (below(900) / 4).toFixed(2),
    () => `k${below(5)}`,
    () => `k${below(rows * 2 + 1)}`,
    () => "",
  ];
  const columns = HEADERS.map((_, at) => pick(at < 2 ? kinds : kinds.slice(0, 3)));
  const line = () => columns.map((cell) => (below(oddness) === 0 ? pick(ODD_CELLS) : cell()));
  const lines = list(rows, () => line().slice(0, isRagged && below(4) === 0 ? 1 + below(3) : undefined));
  return [HEADERS, ...lines].map((cells) => cells.join(";")).join("\n");
}

function statement(random: Random): string {
  const { below, pick } = random;
  const [name, other] = [pick(["t", "t", "u", "c"]), pick(["t", "u", "u", "c"])];
  const column = () => pick([0, 1, 2, 3]);
  const keys = pick(["0", "0", "1", "{0, 1}", "{1, 0, 2}"]);
  const row = () => `mod( ${below(400)}, max( 1, table length( ${name} ) ) )`;
  const value = () => pick([`"${pick(ODD_CELLS)}"`, "2", "2.50", "k1", "(1 / 3)", "(1000000000000000 * 3)"]);
  const test = () =>
    `(${pick([`[${column()}] = ${value()}`, `[${column()}] > 2`, "mod( row(), 3 ) = 1", "[0] <> ''"])})`;
  const order = () => pick(["alphabetic", "numeric", "numeric down", "alphabetic down"]);
  return pick([
    () => `table copy table( ${name}, ${other} );`,
    () => `table copy table columns( ${name}, c, {${column()}, ${column()}, 2, 3} );`,
    () => `table copy table selected rows( ${name}, ${other}, ${test()} );`,
    () => `[${name}: ${column()}, ${row()}] = ${value()};`,
    () => `[${name}: ${column()}, 1..] = ${pick([value(), `[${other}: ${column()}, ..]`])};`,
    () => `table process selected rows( ${name}, ${test()}, [${column()}] = ${pick([value(), `[${column()}]`])} );`,
    () => `table sort rows( ${name}, {${column()}, ${column()}}, {${order()}, ${order()}} );`,
    () => `table rank rows( ${name}, 3, ${keys}, ${order()}, 113 );`,
    () => `table ${pick(["keep", "delete", "flip"])} selected rows( ${name}, ${test()} );`,
    () => `table consolidate( ${name}, ${pick(["0", "{0, 1}", "{}"])}, {2, 3}, {${pick(ACTIONS)}, ${pick(ACTIONS)}} );`,
    () => `table consolidate selected rows( ${name}, ${test()}, 1, '*', ${pick(ACTIONS)} );`,
    () => `table summarize( ${name}, s, 3, ${pick(["sum", "min", "count", "append once", "deviation"])}, {0, 2}, 1,
      {vertical subtotals, ${below(3)}, horizontal subtotals, ${below(2)}} );`,
    () =>
      `table lookup${pick(["", " once", " fast", " ignore case"])}( ${name}, ${keys}, ${pick(["X", "2"])}, ${other}, ${keys}, ${column()} );`,
    () =>
      `table ${pick(["integrate", "digest", "expand once"])}( ${name}, ${keys}, 3, ${other}, ${keys}, 2, ${pick(["add", "max", "overwrite", "append"])} );`,
    () =>
      `table ${pick(["merge", "overlay", "merge extend columns"])}( ${other}, ${name}, ${pick(["0", "{}"])}, 3, ${pick(ACTIONS)} );`,
    () => `table ${pick(["intersect", "subtract", "exclude"])}( ${other}, ${name}, ${keys} );`,
    () => `table check duplicates${pick(["", " ignore both"])}( ${name}, ${keys}, {}, 2, 3 );`,
    () =>
      `table spread${pick(["", " accumulating"])}( ${name}, 2, ${pick(["mod( row(), 11 )", "left( str( [1] ), 2 )"])} );`,
    () => `table ${pick(["insert", "delete"])} rows if needed( ${name}, ${row()}, ${1 + below(2)} );`,
    () => `repeat( 3, i[] ) table ${pick(["insert", "delete"])} rows if needed( ${name}, 2 + 9 * i[] );`,
    () => `table move selected rows( ${name}, ${other}, -1, ${test()} );`,
    () => `table append( ${name}, {{${value()}, ${value()}${pick(["", ", 1, 2"])}}} );`,
    () => `table insert columns( ${name}, Y, ${value()}, ${column()} );`,
    () => `table copy columns( ${name}, {0, 2}, {2, ${pick(["0", "Z"])}} );`,
    () => `table ${pick(["flip vertically", "flip horizontally"])}( ${name} );`,
    () => `table ${pick(["insert", "delete"])} cells in columns( ${name}, {0, 2}, ${row()} );`,
    () => `table ${pick(["insert", "delete"])} cells selected rows( ${name}, ${test()}, 1 );`,
    () => `table ${pick(["fill", "substitute"])} vertically( ${name}, ${column()} );`,
    () => `table replace cells( ${name}, {${value()}, 'k*'}, ${value()} );`,
    () => `table clean( ${name}, remove spaces );`,
    () => `table compare( ${name}, ${other}, s, 0 );`,
    () => `table transpose( ${name}, s );`,
    () => `table save( ${name}, "saved.csv" ); table load( s, "saved.csv" );`,
    () => `repeat( 9, i[] ) { echo( table find row( ${name}, 0, ${value()} ) ); [${name}: 0, ${row()}] = i[]; }`,
    () => `echo( count( [${name}: 2, ..] ), table search row( ${name}, [1] == ${value()} ) );`,
  ])();
}

export function verbProgram(random: Random): Sample {
  const source = [
    'table load( t, "t.csv", ";" ); table load( u, "u.csv", ";" ); table copy table( t, c );',
    ...random.list(1 + random.below(6), () => statement(random).replace(/\n */g, " ")),
  ].join("\n");
  return { source, files: { "t.csv": table(random), "u.csv": table(random) }, variables: {}, calls: [] };
}
