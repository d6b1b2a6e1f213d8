import { constantString } from "../ir/constants.js";
import type { Program } from "../ir/program.js";
import { notPortable } from "./catalogue.js";
import type { Warnings } from "./findings.js";

export function warnOfAdditions({ mentions }: Program, warnings: Warnings): void {
  for (const { name, at, signature, args } of mentions) {
    if (signature?.addition) warnings.addForName(notPortable(`The function '${name}'`), at, name, undefined);
    if (!signature?.addedWords) continue;
    const argument = args[signature.addedWords.argument];
    const word = argument && constantString(argument);
    if (word === undefined || !signature.addedWords.words.includes(word.toLowerCase())) continue;
    warnings.addForName(notPortable(`'${word}' in '${name}'`), argument.at, word, undefined);
  }
}
