import { arityOf, type Declaration, type FastForms } from "./declare/builtin.js";
import { CONTROL_FLOW, type ParameterSignature, type Signature } from "./declare/signature.js";
import { chapterEffects } from "./chapter-effects.js";
import { chapters } from "./chapters.js";
import { controlFlow } from "./language/control-flow.js";

// The build replaces this module with its results, so the compiler gets the signatures without the code.

function describe({ name, kind, type, sees, optional, access, filling }: ParameterSignature): ParameterSignature {
  return { name, kind, type, sees, optional, access, filling };
}

function signatureOf(chapter: string, exportName: string, declaration: Declaration): Signature {
  const { parameters, repeating, minimumRepeats } = arityOf(declaration);
  const { fast } = declaration;
  return {
    ...declaration,
    effects: declaration.effects ?? chapterEffects(chapter, declaration),
    chapter,
    exportName,
    parameters: parameters.map(describe),
    repeating: repeating?.map(describe),
    minimumRepeats,
    fast: fast && {
      returns: fast.returns ?? declaration.returns,
      forms: Object.keys(fast).filter((key) => key !== "returns") as (keyof FastForms)[],
    },
  };
}

function collect(): Map<string, Signature> {
  const all = Object.entries(chapters).flatMap(([chapter, exports]) =>
    Object.entries(exports).map(([exportName, builtin]) => signatureOf(chapter, exportName, builtin.declaration)),
  );
  all.push(...controlFlow.map((declaration) => signatureOf(CONTROL_FLOW, "", declaration)));
  const byName = new Map<string, Signature>();
  for (const signature of all.filter(({ standsIn }) => !standsIn)) {
    if (byName.has(signature.name)) throw new Error(`'${signature.name}' is declared twice`);
    const twins = all.filter(({ name, standsIn }) => standsIn && name === signature.name);
    const asStatement = twins.find(({ standsIn }) => standsIn === "as statement");
    byName.set(signature.name, { ...signature, lighter: twins.find((twin) => twin !== asStatement), asStatement });
  }
  return byName;
}

/** Only for modules that the build replaces too. */
export const declarations = (): Declaration[] => [
  ...Object.values(chapters).flatMap((chapter) => Object.values(chapter).map(({ declaration }) => declaration)),
  ...controlFlow,
];

// Collected on first use, because the chapters that list functions import this module.
let signatures: Map<string, Signature> | undefined;

export const builtinNames = (): string[] => [...(signatures ??= collect()).keys()];
export const builtinSignature = (name: string): Signature | undefined => (signatures ??= collect()).get(name);
