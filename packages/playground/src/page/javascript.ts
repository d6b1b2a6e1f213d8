import type { Module } from "../protocol.js";
import { byId, download, element, fill, notice } from "./dom.js";

const TOKENS =
  /("(?:\\.|[^"\\])*"|\/\/.*|\b(?:import|from|export|default|function|const|let|for|of|if|else|return|new|while)\b)/;

const coloured = (line: string): (Node | string)[] =>
  line
    .split(TOKENS)
    .map((part, at) =>
      at % 2 === 0
        ? part
        : element("span", { className: `token-${{ '"': "string", "/": "comment" }[part[0]] ?? "keyword"}` }, part),
    );

export function showModule(module: Module | undefined, showLine: (line: number) => void): void {
  const panel = byId("javascript");
  if (!module)
    return fill(panel, notice("The script has errors, so there is no JavaScript yet. The editor underlines them."));
  const rows = module.code.split("\n").map((code, at) => {
    const line = module.lines[at];
    const link = line ? element("button", { className: "link" }, `line ${line}`) : element("span");
    const row = element("div", { className: "message" }, link, element("pre", {}, ...coloured(code)));
    if (line) Object.assign(row, { onclick: () => showLine(line) }).dataset.line = String(line);
    return row;
  });
  const save = element("button", { onclick: () => download("script.mjs", module.download) }, "Download script.mjs");
  fill(
    panel,
    element(
      "div",
      { className: "bar" },
      save,
      element("span", { className: "about" }, "Runs with Node wherever b4pjs is installed"),
    ),
    element("div", { className: "scrolls", tabIndex: 0 }, ...rows),
  );
}

/** Marks the JavaScript that a line of the script became. */
export function markModuleLines(line: number): void {
  const panel = byId("javascript");
  for (const row of panel.querySelectorAll<HTMLElement>("[data-line]"))
    row.classList.toggle("current", row.dataset.line === String(line));
  const first = panel.querySelector<HTMLElement>(".current");
  const scroller = first?.parentElement;
  if (!scroller) return;
  const below = first.offsetTop - scroller.scrollTop;
  if (below < 0 || below > scroller.clientHeight - first.offsetHeight) scroller.scrollTop = first.offsetTop;
}
