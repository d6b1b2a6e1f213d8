import type { Example, ParameterHelp, ReferenceChapter } from "../../../../scripts/reference.js";
import { byId, counted, element, fill, notice } from "./dom.js";
import { search, type Found } from "./reference-search.js";

type Open = (example: Example) => void;

const MOST_FOUND = 100;

const wordElements = (words: readonly string[]): (HTMLElement | string)[] =>
  words.flatMap((word) => [" ", element("code", { className: "word" }, word)]);

function parameterElement({
  name,
  type,
  words = [],
  settings,
  default: fallback,
  ifLeftOut,
}: ParameterHelp): HTMLElement {
  return element(
    "li",
    {},
    element("code", {}, name),
    ` ${type}`,
    ...wordElements(words),
    fallback && element("em", {}, "Default: ", element("code", {}, fallback)),
    ifLeftOut && element("em", {}, `If left out: ${ifLeftOut}`),
    settings && element("ul", {}, ...settings.map(parameterElement)),
  );
}

/** One that the page cannot run shows its text instead. */
function exampleElement(example: Example, open: Open): HTMLElement {
  const { title, source, output, needsComputer } = example;
  if (!needsComputer) return element("button", { onclick: () => open(example) }, `Open example: ${title}`);
  return element(
    "figure",
    {},
    element("figcaption", {}, `Example: ${title}. It needs b4pjs on your computer.`),
    element("pre", {}, source),
    element("pre", { className: "note" }, output.trimEnd()),
  );
}

function entryElement([entry, { examples }]: Found, open: Open): HTMLElement {
  const example = examples.find(({ title }) => title === entry.example)!;
  return element(
    "article",
    {},
    element("h3", {}, entry.name, element("span", {}, entry.usage.slice(entry.name.length))),
    element("p", {}, [entry.summary, `Result: ${entry.result}.`, ...entry.notes].join(" ")),
    element("ul", {}, ...entry.parameters.map(parameterElement)),
    exampleElement(example, open),
  );
}

function chapterElement(chapter: ReferenceChapter, open: Open): HTMLElement {
  const { title, functions, examples, lists = {} } = chapter;
  const contents = element("div");
  const ontoggle = (): void =>
    fill(
      contents,
      element(
        "div",
        { className: "examples" },
        ...examples.filter((one) => !one.needsComputer).map((one) => exampleElement(one, open)),
      ),
      ...Object.entries(lists).map(([heading, words]) =>
        element("article", {}, element("b", {}, heading), element("p", {}, ...wordElements(words))),
      ),
      ...functions.map((entry) => entryElement([entry, chapter], open)),
    );
  const sample = functions
    .map(({ name }) => name)
    .sort((one, other) => one.length - other.length)
    .slice(0, 8);
  const summary = element(
    "summary",
    {},
    element("b", {}, title),
    element("span", {}, sample.join(", ")),
    element("small", {}, String(functions.length)),
  );
  summary.title = counted(functions.length, "function");
  return element("details", { ontoggle }, summary, contents);
}

let chapters: ReferenceChapter[] | undefined;

export async function showReference(open: Open): Promise<void> {
  if (chapters) return;
  const [field, list] = [byId<HTMLInputElement>("search"), byId("entries")];
  try {
    chapters = (await (await fetch("reference.json")).json()) as ReferenceChapter[];
  } catch {
    return fill(list, notice("The reference could not be loaded."));
  }
  const contents = chapters.flatMap((chapter, at, all) => [
    chapter.area !== all[at - 1]?.area && element("h2", {}, chapter.area),
    chapterElement(chapter, open),
  ]);
  const show = (): void => {
    const query = field.value.trim().toLowerCase();
    list.scrollTop = 0;
    if (!query) return fill(list, ...contents);
    const found = search(chapters!, query);
    fill(
      list,
      ...found.slice(0, MOST_FOUND).map((one) => entryElement(one, open)),
      found.length === 0 && notice("No function has these words."),
      found.length > MOST_FOUND && notice(`${found.length - MOST_FOUND} more match. Add a word to narrow the search.`),
    );
  };
  field.oninput = show;
  show();
}
