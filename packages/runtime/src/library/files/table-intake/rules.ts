import { badCall } from "../../../errors/argument.js";
import { isSymbol } from "../../../tables/access/specifiers.js";
import { toText } from "../../../values/text.js";
import { isSet, toSet, type ValueSet } from "../../../values/value.js";
import { inputType } from "../../declare/parameters.js";
import { choose, keysOf } from "../../tables/shared/options.js";
import { COLUMN_TYPES, oneOfList, type ColumnType } from "./readings.js";

export interface ColumnRule {
  readonly header: string;
  /** The header and its other spellings, as `headerKey` gives them. */
  readonly keys: readonly string[];
  readonly type: ColumnType;
  readonly isRequired: boolean;
  readonly isUnique: boolean;
}

export interface ColumnRules {
  readonly columns: readonly ColumnRule[];
  readonly keepsOthers: boolean;
}

const WORDS = [...keysOf(COLUMN_TYPES), "one of", "required", "unique", "also"] as const;

export const headerKey = (header: string): string =>
  header
    .normalize("NFC")
    .toLowerCase()
    .replace(/[\s_.-]/g, "");

function readRule([first = "", ...words]: ValueSet): ColumnRule {
  const header = toText(first);
  if (header === "" || isSet(first)) throw badCall("A column rule must start with its header.");
  const spellings = [header];
  const types: ColumnType[] = [];
  const flags = new Set<string>();
  for (let at = 0; at < words.length; at++) {
    const word = choose("word of a column rule", toText(words[at]), WORDS);
    if (word === "required" || word === "unique") flags.add(word);
    else if (word !== "also" && word !== "one of") types.push(COLUMN_TYPES[word]);
    else {
      const list = toSet(words[++at] ?? []).map(toText);
      if (list.length === 0) throw badCall(`In the rule for '${header}', '${word}' needs a set after it.`);
      if (word === "also") spellings.push(...list);
      else types.push(oneOfList(list));
    }
  }
  if (types.length > 1) throw badCall(`The rule for '${header}' has more than one type.`);
  const [isRequired, isUnique] = [flags.has("required"), flags.has("unique")];
  return {
    header,
    keys: [...new Set(spellings.map(headerKey))],
    type: types[0] ?? COLUMN_TYPES.text,
    isRequired,
    isUnique,
  };
}

export const columnRules = inputType("a set with a set for each column", (value): ColumnRules | undefined => {
  if (!isSet(value)) return undefined;
  const given = value.filter((rule) => !isSymbol(rule, "*"));
  if (given.length === 0 || !given.every(isSet)) return undefined;
  const columns = given.map(readRule);
  const keys = columns.flatMap((rule) => rule.keys);
  const repeated = columns.find((rule) => rule.keys.some((key) => keys.indexOf(key) !== keys.lastIndexOf(key)));
  if (repeated) throw badCall(`The rule for '${repeated.header}' shares a spelling with another.`);
  return { columns, keepsOthers: given.length < value.length };
})("column rules");
