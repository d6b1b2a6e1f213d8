import { usageOf } from "@b4pjs/runtime/library/declare/usage.js";
import { invalidCall } from "@b4pjs/runtime/errors/catalogue/language.js";
import { didYouMean } from "@b4pjs/runtime/errors/nearest.js";
import { nodeHost } from "@b4pjs/runtime/run/node/platform.js";
import { builtinNames, builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { hasWildcards, wildcardMatcher } from "@b4pjs/runtime/values/wildcard.js";

export function functionsCommand(pattern: string, namesOnly: boolean): void {
  const fits = wildcardMatcher(hasWildcards(pattern) ? pattern : `*${pattern}*`);
  const names = builtinNames().filter(fits).sort();
  if (names.length === 0) throw invalidCall(`No built-in matches '${pattern}'.`, didYouMean(pattern, builtinNames()));
  const host = nodeHost();
  for (const signature of names.map((name) => builtinSignature(name)!)) {
    const library = signature.library ? ` Needs include( ${signature.library} ).` : "";
    const summary = `${signature.summary}${library}${signature.addition ? " An addition to B4P." : ""}`;
    host.write(namesOnly ? `${signature.name}\n` : `${usageOf(signature)}\n    ${summary}\n`);
  }
  host.flush?.();
}
