import { parse } from "acorn";

function assignedNames(node, names = new Set()) {
  const target = node.type === "AssignmentExpression" ? node.left : node.type === "UpdateExpression" && node.argument;
  if (target) for (const name of namesIn(target)) names.add(name);
  for (const child of Object.values(node).flat()) if (child?.type) assignedNames(child, names);
  return names;
}

function namesIn(pattern) {
  if (pattern.type === "Identifier") return [pattern.name];
  if (pattern.type === "MemberExpression") return [];
  return Object.values(pattern)
    .flat()
    .filter((child) => child?.type)
    .flatMap(namesIn);
}

/**
 * V8 folds a module's private constants into optimised code, but loads a `var` or an exported name at every use.
 * esbuild turns every `const` into `var`, so this turns them back, and exports copies of them.
 */
export function restoreConstants(code) {
  const uses = new Map();
  const onToken = ({ value }) => uses.set(value, (uses.get(value) ?? 0) + 1);
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module", onToken });
  const assigned = assignedNames(program);
  const fixed = new Set();
  const copies = new Set();
  const edits = [];
  for (const statement of program.body) {
    const declared = statement.type === "VariableDeclaration" ? statement.declarations : [];
    const names = declared.flatMap(({ id }) => namesIn(id));
    if (statement.kind === "var" && declared.every(({ init }) => init) && !names.some((name) => assigned.has(name))) {
      edits.push([statement.start, statement.start + "var".length, "const"]);
      for (const name of names) fixed.add(name);
    }
    if (statement.type === "FunctionDeclaration") fixed.add(statement.id.name);
    if (statement.type === "ExportNamedDeclaration" && !statement.source) {
      // A name that occurs only where it is declared and exported gains nothing.
      const copied = statement.specifiers.filter(({ local }) => fixed.has(local.name) && uses.get(local.name) > 2);
      const fresh = copied.map(({ local }) => local.name).filter((name) => !copies.has(name) && copies.add(name));
      edits.push([statement.start, statement.start, fresh.map((name) => `const ${name}$ = ${name};\n`).join("")]);
      for (const { start, end, local, exported } of copied)
        edits.push([start, end, `${local.name}$ as ${exported.name}`]);
    }
  }
  return edits.reduceRight(
    (text, [start, end, replacement]) => text.slice(0, start) + replacement + text.slice(end),
    code,
  );
}
