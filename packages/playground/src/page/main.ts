import type { Files } from "../protocol.js";
import { letResize } from "./divider.js";
import { announce, byId, element, fill } from "./dom.js";
import { Editor } from "./editor.js";
import { InputFiles } from "./files.js";
import { markModuleLines, showModule } from "./javascript.js";
import { linkTo, store, stored, takeLinkedScript } from "./keep.js";
import { loadingLines } from "./loading.js";
import { showReference } from "./reference.js";
import { Runner } from "./runner.js";
import { Tabs } from "./tabs.js";
import { startLanguage } from "./workers.js";

/** The build fills it in from gallery/. */
declare const GALLERY: { scripts: Record<string, string>; files: Record<string, string> };

const ASKS = /\b(input|getch|(table|variable) view|table menu|file browser)[\w ]*\(/;
const PREVIOUS = "My previous script";
const examples = Object.values(GALLERY.scripts);
const gallery = byId<HTMLSelectElement>("gallery");
const answers = byId<HTMLTextAreaElement>("answers");
/** The script while it holds only lines that were written for added files. */
let loadingScript = "";
let moduleTimer: number | undefined;

const files = new InputFiles(GALLERY.files, {
  onChange: useNewFiles,
  onAdded: (added) => void loadAdded(added),
  onChosen: async (name, file) => editor.append(await linesFor(name, file)),
});
let language = startLanguage(files.all);
const tabs = new Tabs((panel) => {
  if (panel === "javascript") void refreshModule();
  if (panel === "reference")
    void showReference(({ source, input }) =>
      openExample(source, /table style/.test(source) ? "tables" : "console", input),
    );
});
const editor: Editor = new Editor(byId("editor"), stored("script") ?? examples[0], {
  language: () => language.service,
  onLine(line) {
    markModuleLines(line);
    runner.follow(line);
  },
  onChange(text) {
    store("script", text);
    listExamples();
    offerAnswers();
    runner.noteEdit();
    clearTimeout(moduleTimer);
    if (tabs.current === "javascript") moduleTimer = window.setTimeout(refreshModule, 300);
  },
});
const runner = new Runner(editor, tabs);
const run = (): void => void runner.run(files.all, answers.value);

function useNewFiles(): void {
  language.stop();
  language = startLanguage(files.all);
  editor.checkAgain();
}

const linesFor = (name: string, file: Blob): Promise<string> =>
  loadingLines(name, file, () => language.service.sheetNames(name));

/** A script that only loads tables runs at once. Any other waits, since it may be slow or have come from a link. */
async function loadAdded(added: Files): Promise<void> {
  const lines = await Promise.all([...added].map(([name, file]) => linesFor(name, file)));
  // The first file of one's own starts a script of one's own.
  if (examples.includes(editor.text)) editor.replace("");
  const onlyLoads = ["", loadingScript].includes(editor.text) && lines.every((line) => line.startsWith("table load"));
  for (const line of lines) if (!editor.text.includes(line)) editor.append(line);
  if (!onlyLoads) return announce(`Added ${[...added.keys()].join(", ")}. Press Run.`);
  loadingScript = editor.text;
  tabs.open("tables");
  const line = loadingScript.split("\n").indexOf(lines[0].split("\n")[0]) + 1;
  await runner.run(files.all, "", line);
}

function offerAnswers(): void {
  byId("keyboard").hidden = !ASKS.test(editor.text);
}

async function refreshModule(): Promise<void> {
  showModule(await language.service.module(editor.text), (line) => editor.showLine(line));
}

function listExamples(): void {
  const titles = Object.keys(GALLERY.scripts);
  const open = titles[examples.indexOf(editor.text)];
  if (stored("previous script")) titles.push(PREVIOUS);
  fill(
    gallery,
    element("option", { hidden: true }, "Examples"),
    ...titles.map((title) => element("option", { selected: title === open }, title)),
  );
}

function openScript(text: string): void {
  if (!["", text, stored("borrowed script"), ...examples].includes(editor.text)) store("previous script", editor.text);
  editor.replace(text);
}

/** Until the user edits it, such a script never pushes their own out of storage. */
function borrowScript(text: string): void {
  openScript(text);
  store("borrowed script", editor.text);
}

function openExample(text: string, panel: string, input = ""): void {
  borrowScript(text);
  answers.value = input;
  if (tabs.current === "reference" || tabs.current === "console") tabs.open(panel);
  run();
}

function openLink(): boolean {
  const linked = takeLinkedScript();
  if (linked === undefined) return false;
  borrowScript(linked);
  runner.reset("This script came from a link. Read it, then press Run.");
  return true;
}

async function share(): Promise<void> {
  const link = linkTo(editor.text);
  try {
    await navigator.clipboard.writeText(link);
    announce("Link copied. It holds the script, but none of your files.");
  } catch {
    prompt("This link holds the script, but none of your files.", link);
  }
}

const format = (): void =>
  void editor.format().catch(() => announce("Mend the underlined errors before formatting.", true));

gallery.onchange = () => {
  if (gallery.value !== PREVIOUS) return openExample(GALLERY.scripts[gallery.value], "tables");
  openScript(stored("previous script") ?? "");
  runner.reset("Press Run to see the results.");
};
byId("run").onclick = run;
byId("stop").onclick = () => runner.reset("Stopped.");
byId("format").onclick = format;
byId("share").onclick = share;
addEventListener("hashchange", openLink);
addEventListener(
  "keydown",
  (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
    else if (event.code === "KeyF" && event.shiftKey && event.altKey) format();
    else return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);

listExamples();
offerAnswers();
letResize(byId("divider"));
if (!openLink()) {
  const complaint = byId("status").textContent;
  // The user's own script may be the endless loop that made them reload.
  if (examples.includes(editor.text) && !complaint) run();
  else runner.reset(complaint || "Your script is as you left it. Add its files again, then press Run.");
}
