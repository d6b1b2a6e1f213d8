import type { Files } from "../protocol.js";
import { announce, byId, download, element, fill } from "./dom.js";

function sizeOf({ size }: Blob): string {
  if (size < 1000) return `${size} B`;
  return size < 1e6 ? `${Math.round(size / 1000)} KB` : `${(size / 1e6).toFixed(1)} MB`;
}

/** The statement that loads a file into a table that is named after it. */
export async function loadingLine(name: string, file: Blob): Promise<string> {
  const path = name.includes('"') ? `'${name.replaceAll("&", "&amp;").replaceAll("'", "&apos;")}'` : `"${name}"`;
  if (/\.b4p$/i.test(name)) return `include( ${path} );`;
  const words =
    name
      .replace(/\.\w+$/, "")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join(" ") ?? "data";
  const table = /^(\d|(true|false|tab|escape|new line|else)$)/.test(words) ? `"${words}"` : words;
  if (/\.(xls[xmb]?|f?ods)$/i.test(name)) return `table load excel file( ${table}, ${path} );`;
  if (/\.m?html?$/i.test(name)) return `table load( ${table}, ${path}, HTML );`;
  if (!/\.(jsonl?|ndjson)$/i.test(name)) return `table load( ${table}, ${path} );`;
  const isRows = /^\s*\[\s*\[/.test(await file.slice(0, 1000).text());
  return `table load( ${table}, ${path}, ${isRows ? "JSON" : "JSON TABLE"} );`;
}

/** The files that a script can load. They live in this page's memory only. */
export class InputFiles {
  private readonly own = new Map<string, Blob>();
  private readonly samples: Files;

  constructor(
    samples: Record<string, string>,
    private readonly onChange: () => void,
    private readonly insert: (line: string, isAsked: boolean) => void,
  ) {
    this.samples = new Map(Object.entries(samples).map(([name, text]) => [name, new Blob([text])]));
    const picker = byId<HTMLInputElement>("picker");
    byId("add").onclick = () => picker.click();
    picker.onchange = () => void this.add([...picker.files!]).then(() => (picker.value = ""));
    const { classList } = document.body;
    addEventListener("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      classList.add("dropping");
    });
    addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || classList.remove("dropping"));
    addEventListener("drop", (event) => {
      classList.remove("dropping");
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      void this.add([...event.dataTransfer.files]);
    });
    this.show();
  }

  get all(): Files {
    return new Map([...this.samples, ...this.own]);
  }

  private async add(files: File[]): Promise<void> {
    for (const file of files) {
      try {
        // A copy, because a File cannot be read once Excel has saved over it.
        this.own.set(file.name, new Blob([await file.arrayBuffer()]));
      } catch {
        announce(`${file.name} could not be read.`);
        continue;
      }
      this.changed();
      this.insert(await loadingLine(file.name, this.own.get(file.name)!), false);
      announce(`Added ${file.name}. Press Run to see it.`);
    }
  }

  private changed(): void {
    this.show();
    this.onChange();
  }

  private show(): void {
    const chips = [...this.all].reverse().map(([name, file]) => {
      const onclick = async (): Promise<void> => this.insert(await loadingLine(name, file), true);
      const remove = (): void => {
        this.own.delete(name);
        this.changed();
        byId("add").focus();
      };
      return element(
        "span",
        { className: "file" },
        element(
          "button",
          { className: "chip", title: "Insert the line that loads it", onclick },
          name,
          element("small", {}, this.own.has(name) ? sizeOf(file) : "sample"),
        ),
        this.own.has(name) &&
          element("button", { className: "link", ariaLabel: `Remove ${name}`, onclick: remove }, "×"),
      );
    });
    fill(byId("inputs"), ...chips);
  }
}

export function showSaved(files: Files): void {
  const buttons = [...files].map(([path, file]) =>
    element(
      "button",
      { onclick: () => download(path.split("/").at(-1)!, file) },
      `Download ${path}`,
      element("small", {}, sizeOf(file)),
    ),
  );
  fill(byId("saved"), element("span", {}, "Saved by the script"), ...buttons);
  byId("saved").hidden = files.size === 0;
}
