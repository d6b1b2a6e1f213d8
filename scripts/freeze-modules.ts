// Compiles all fixtures and some generated programs into test/old-modules, to be run by every later release.
import fs from "node:fs";
import { compile } from "b4pjs";
import { filesOf, type OldModule } from "../test/old-modules/module.js";
import { randomSample } from "../test/oracle/programs.js";

const TABLE_PROGRAMS = 120;
const SEEDS = 6000;

function compiled(name: string, source: string, options: OldModule["options"], where: Partial<OldModule>): OldModule[] {
  const files = filesOf(where);
  const readFile = (file: string) => files[file]?.toString();
  const { code, diagnostics } = compile(source, { ...options, readFile });
  return diagnostics.length > 0 ? [] : [{ name, source, code, options, ...where }];
}

const topics = fs.readdirSync("fixtures").filter((name) => fs.statSync(`fixtures/${name}`).isDirectory());
const modules = topics.flatMap((topic) =>
  Object.entries(filesOf({ topic })).flatMap(([filename, bytes]) =>
    /^[^/]+\.b4p$/.test(filename)
      ? compiled(`${topic}-${filename.slice(0, -4)}`, bytes.toString(), { filename, optimize: true }, { topic })
      : [],
  ),
);

const RARE_FORMS = `define function( twice, {{ n, numeral }} ) { return( 2 * n[] ); }
table initialize( t, {{ A, B, C }, { 1, 2.50, " a  b " }, { 3, 4, c }} );
table process all rows up( t, echo( ~str( [C] ), twice( row() ) ) );
table process( t, echo( median( [A..B] ), [A..B] *^ 2 ) );
for all table columns( t, 1, text[] ) echo( text[] );`;
const tracked = { filename: "rare.b4p", optimize: true, positions: "tracked", maxSteps: 1000 } as const;
modules.push(...compiled("rare-forms", RARE_FORMS, tracked, { files: {} }));

// Beyond the table programs, a generated one is kept if it uses an import or a member that no other does.
const wordsIn = ({ code }: OldModule) => [
  ...(code.match(/(?<=\.)[a-z]\w+/gi) ?? []),
  ...(/\{(.*)\} from "b4pjs\/runtime\/core"/.exec(code)?.[1].split(", ") ?? []),
];
const used = new Set(modules.flatMap(wordsIn));
for (let seed = 1; seed <= SEEDS; seed++) {
  const { source, files } = randomSample(seed);
  const isTableProgram = "t.csv" in files && files["t.csv"].length < 2000 && seed < 3 * TABLE_PROGRAMS;
  const options = { filename: "random.b4p", optimize: isTableProgram || seed % 3 > 0 };
  for (const module of compiled(`random-${seed}`, source, options, { files })) {
    if (!isTableProgram && wordsIn(module).every((word) => used.has(word))) continue;
    modules.push(module);
    for (const word of wordsIn(module)) used.add(word);
  }
}

const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
fs.writeFileSync(`test/old-modules/${version}.jsonl`, modules.map((one) => `${JSON.stringify(one)}\n`).join(""), {
  flag: "wx",
});
