import { commaList, stringIn } from "@b4pjs/runtime/declarations";
import { constantValue } from "../ir/constants.js";
import type { Program } from "../ir/program.js";
import { notPortable } from "./catalogue.js";
import type { Warnings } from "./findings.js";

export function warnOfAdditions({ mentions }: Program, warnings: Warnings): void {
  for (const { name, at, signature, args } of mentions) {
    if (signature?.addition) warnings.addForName(notPortable(`The function '${name}'`), at, name, undefined);
    const added = signature?.addedFrom === undefined ? undefined : args[signature.addedFrom];
    if (added) {
      const parameter = signature!.parameters[signature!.addedFrom!];
      warnings.addForName(notPortable(`The ${parameter.name} of '${name}'`), at, name, undefined);
    }
    if (!signature?.addedWords) continue;
    const { argument: indexes, words } = signature.addedWords;
    const given = [indexes].flat().flatMap((index) => args[index] ?? []);
    for (const argument of given.flatMap((node) => (node.kind === "set" ? node.elements : node))) {
      for (const word of commaList(constantValue(argument) ?? null).map(stringIn)) {
        if (word === undefined || !words.includes(word.toLowerCase())) continue;
        warnings.addForName(notPortable(`'${word}' in '${name}'`), argument.at, word, undefined);
      }
    }
  }
}
