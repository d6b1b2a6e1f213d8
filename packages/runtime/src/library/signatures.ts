import { arityOf, type Builtin } from "../declare/builtin.js";
import type { ParameterSignature, Signature } from "../declare/signature.js";
import { chapters } from "./chapters.js";

// The build replaces this module with its results, so the compiler gets the signatures without the code.

const describe = ({ name, kind, type, sees, optional }: ParameterSignature): ParameterSignature => ({
  name,
  kind,
  type,
  sees,
  optional,
});

function signatureOf(chapter: string, exportName: string, { declaration }: Builtin): Signature {
  const { parameters, repeating, minimumRepeats } = arityOf(declaration);
  const { fast } = declaration;
  return {
    ...declaration,
    chapter,
    exportName,
    parameters: parameters.map(describe),
    repeating: repeating?.map(describe),
    minimumRepeats,
    fast: fast && {
      returns: fast.returns ?? declaration.returns,
      forms: Object.keys(fast).filter((key) => key !== "returns"),
    },
  };
}

function collect(): Map<string, Signature> {
  const all = Object.entries(chapters).flatMap(([chapter, exports]) =>
    Object.entries(exports).map(([exportName, builtin]) => signatureOf(chapter, exportName, builtin)),
  );
  const byName = new Map<string, Signature>();
  for (const signature of all.filter(({ standsIn }) => !standsIn)) {
    if (byName.has(signature.name)) throw new Error(`'${signature.name}' is declared twice`);
    const lighter = all.find(({ name, standsIn }) => standsIn && name === signature.name);
    byName.set(signature.name, { ...signature, lighter });
  }
  return byName;
}

const signatures = collect();

export const builtinNames = (): string[] => [...signatures.keys()];
export const builtinSignature = (name: string): Signature | undefined => signatures.get(name);
