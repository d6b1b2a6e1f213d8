import { commaList, OPTION_WORDS, parameterAt, stringIn } from "@b4pjs/runtime/declarations";
import type { Program } from "../ir/program.js";
import { unknownWord } from "./catalogue.js";
import { listed, nearestName, type Warnings } from "./findings.js";

export function warnOfOptions({ mentions }: Program, warnings: Warnings): void {
  for (const { signature, args } of mentions) {
    if (!signature || (signature.indirect && args.length === 1)) continue;
    args.forEach((argument, index) => {
      const parameter = parameterAt(signature, index)?.name ?? "";
      const { words, isList } = OPTION_WORDS.get(`${signature.name}:${parameter}`) ?? {};
      if (!words) return;
      for (const node of isList && argument.kind === "set" ? argument.elements : [argument]) {
        if (node.kind !== "constant" || node.value === undefined) continue;
        for (const word of (isList ? commaList(node.value) : [node.value]).map(stringIn)) {
          if (word === undefined || words.includes(word) || (isList && word === "")) continue;
          const meant = nearestName(word, words);
          const hint = meant === undefined ? `Choose from ${listed(words)}.` : `Did you mean '${meant}'?`;
          warnings.addForName(unknownWord(signature.name, parameter, word, hint), node.at, word, meant);
        }
      }
    });
  }
}
