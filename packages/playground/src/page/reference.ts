import { byId, counted, element, fill, notice } from "./dom.js";

// The part of reference.json that the page shows. scripts/reference.ts makes it.
interface Entry {
  name: string;
  usage: string;
  summary: string;
  notes: string[];
  result: string;
  example?: string;
  parameters: { name: string; type: string; words?: string[]; default?: string }[];
}
interface Chapter {
  title: string;
  examples: { title: string; source: string }[];
  functions: Entry[];
}

const MOST_FOUND = 100;

function entryElement(entry: Entry, { examples }: Chapter, open: (source: string) => void): HTMLElement {
  const example = examples.find(({ title }) => title === entry.example) ?? examples.at(0);
  const parameters = entry.parameters.map(({ name, type, words, default: fallback }) =>
    element(
      "li",
      {},
      element("code", {}, name),
      `: ${type} ${words?.join(", ") ?? ""}`.trimEnd(),
      fallback && `. Default: ${fallback}`,
    ),
  );
  return element(
    "article",
    {},
    element("h3", {}, entry.name, element("span", {}, entry.usage.slice(entry.name.length))),
    element("p", {}, [entry.summary, `Returns ${entry.result}.`, ...entry.notes].join(" ")),
    element("ul", {}, ...parameters),
    example && element("button", { onclick: () => open(example.source) }, `Open example: ${example.title}`),
  );
}

/** Every word must occur. Functions that have them all in their name come first, the shortest name on top. */
function search(chapters: Chapter[], query: string): [Entry, Chapter][] {
  const hasAll = (text: string): boolean => query.split(/\s+/).every((word) => text.toLowerCase().includes(word));
  const rank = ({ name }: Entry): number => (hasAll(name) ? name.length : 1000);
  return chapters
    .flatMap((chapter) => chapter.functions.map((entry): [Entry, Chapter] => [entry, chapter]))
    .filter(([{ name, summary, parameters }]) =>
      hasAll(`${name} ${summary} ${parameters.flatMap(({ words = [] }) => words)}`),
    )
    .sort(([one], [other]) => rank(one) - rank(other));
}

let chapters: Chapter[] | undefined;

export async function showReference(open: (source: string) => void): Promise<void> {
  if (chapters) return;
  const [field, list] = [byId<HTMLInputElement>("search"), byId("entries")];
  try {
    chapters = (await (await fetch("reference.json")).json()) as Chapter[];
  } catch {
    return fill(list, notice("The reference could not be loaded."));
  }
  const chapterElement = (chapter: Chapter): HTMLElement => {
    const entries = element("div");
    const ontoggle = (): void => fill(entries, ...chapter.functions.map((entry) => entryElement(entry, chapter, open)));
    return element(
      "details",
      { ontoggle },
      element("summary", {}, chapter.title, element("small", {}, counted(chapter.functions.length, "function"))),
      entries,
    );
  };
  const show = (): void => {
    const query = field.value.trim().toLowerCase();
    list.scrollTop = 0;
    if (!query) return fill(list, ...chapters!.map(chapterElement));
    const found = search(chapters!, query);
    fill(
      list,
      ...found.slice(0, MOST_FOUND).map(([entry, chapter]) => entryElement(entry, chapter, open)),
      found.length === 0 && notice("No function has these words."),
      found.length > MOST_FOUND && notice(`${found.length - MOST_FOUND} more match. Add a word to narrow the search.`),
    );
  };
  field.oninput = show;
  show();
}
