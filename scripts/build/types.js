// Writes dist/types: the declarations that the package's entry points lead to, with relative paths between them.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const TYPES = "dist/types";
const { exports } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const { compilerOptions } = JSON.parse(fs.readFileSync("tsconfig.json", "utf8"));
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, process.cwd());

const entries = Object.values(exports).flatMap(({ types }) => (types?.includes(TYPES) ? [path.normalize(types)] : []));
const sourceOf = (file) => path.resolve("packages", path.relative(TYPES, file)).replace(/\.d\.ts$/, ".ts");
// TypeScript writes nothing for a file that it reaches only through node_modules, as one workspace package does another.
const sources = ts.sys.readDirectory(path.resolve("packages"), [".ts"], ["playground"], ["*/src"]);
const program = ts.createProgram(sources, {
  ...options,
  baseUrl: process.cwd(),
  declaration: true,
  emitDeclarationOnly: true,
  noCheck: true,
  // What is marked @internal names types that users do not have installed.
  stripInternal: true,
});

const wanted = new Set(entries);
for (const file of wanted) {
  const folder = path.dirname(file);
  const follow = (_, specifier) => {
    const { resolvedFileName } = ts.resolveModuleName(specifier, sourceOf(file), options, ts.sys).resolvedModule;
    const target = path.join(TYPES, path.relative("packages", resolvedFileName)).replace(/\.ts$/, "");
    wanted.add(`${target}.d.ts`);
    return `"./${path.relative(folder, target).replaceAll(path.sep, "/")}.js"`;
  };
  fs.mkdirSync(folder, { recursive: true });
  const write = (_, text) => fs.writeFileSync(file, text.replace(/"(@b4pjs\/[\w./-]+|\.[\w./-]+\.js)"/g, follow));
  program.emit(program.getSourceFile(sourceOf(file)), write);
}
