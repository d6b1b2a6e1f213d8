import { element } from "./dom.js";

const inline = (text: string): (Node | string)[] =>
  text.split(/(\\.|`[^`]*`|\*\*(?:\\.|[^\\*])*\*\*)/).map((part) => {
    if (part.startsWith("\\")) return part.slice(1);
    if (part.startsWith("`")) return element("code", {}, part.slice(1, -1));
    return part.startsWith("**") ? element("b", {}, ...inline(part.slice(2, -2))) : part;
  });

function block(text: string): HTMLElement {
  const lines = text.split("\n");
  if (text.startsWith("```")) return element("pre", {}, lines[1]);
  if (text.startsWith("- "))
    return element("ul", {}, ...lines.map((line) => element("li", {}, ...inline(line.slice(2)))));
  if (!text.startsWith("| ")) return element("p", {}, ...inline(text));
  const row = (line: string, index: number): HTMLElement =>
    element(
      "tr",
      {},
      ...line
        .slice(2, -2)
        .split(" | ")
        .map((cell) => element(index === 0 ? "th" : "td", {}, ...inline(cell))),
    );
  return element("table", {}, ...lines.toSpliced(1, 1).map(row));
}

/** Shows the few forms of Markdown that the language server writes. */
export const fromMarkdown = (text: string): HTMLElement =>
  element("div", { className: "hover" }, ...text.split("\n\n").map(block));
