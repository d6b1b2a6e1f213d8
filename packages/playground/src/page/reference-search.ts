import type { ReferenceChapter, ReferenceFunction, ParameterHelp } from "../../../../scripts/reference.js";

export type Found = readonly [ReferenceFunction, ReferenceChapter];

/** What Excel and Power Query call some of the functions. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  "table lookup": "vlookup xlookup index match left join",
  "table merge": "union append",
  "table summarize": "pivottable crosstab",
  "table spread": "pivot",
  "table serialize": "unpivot melt",
  "table consolidate": "group by remove duplicates",
  "table keep selected rows": "filter where",
  "table fill vertically": "fill down",
  "table lift header row": "promote headers",
  "sum if": "sumifs",
  "count if": "countifs",
  "average if": "averageifs",
  "working days": "networkdays",
  reschedule: "edate eomonth",
  join: "textjoin concatenate",
  tokenize: "textsplit",
};

const wordsOf = ({ words = [], settings = [] }: ParameterHelp): string[] => [
  ...words,
  ...settings.flatMap((setting) => [setting.name, ...wordsOf(setting)]),
];

/** Every word must occur. Functions that have them all in their name come first, the shortest name on top. */
export function search(chapters: readonly ReferenceChapter[], query: string): Found[] {
  const hasAll = (text: string): boolean => query.split(/\s+/).every((word) => text.toLowerCase().includes(word));
  const otherNames = (name: string): string => OTHER_NAMES[name] ?? "";
  const rank = ({ name, summary }: ReferenceFunction): number =>
    name.length +
    (hasAll(name) ? 0 : hasAll(`${name} ${otherNames(name)}`) ? 100 : hasAll(`${name} ${summary}`) ? 200 : 300);
  return chapters
    .flatMap((chapter) => chapter.functions.map((entry): Found => [entry, chapter]))
    .filter(([{ name, summary, parameters }]) =>
      hasAll(`${name} ${otherNames(name)} ${summary} ${parameters.flatMap(wordsOf)}`),
    )
    .sort(([one], [other]) => rank(one) - rank(other));
}
