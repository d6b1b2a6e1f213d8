import type { Files } from "../protocol.js";
import { announce, byId, download, element, fill } from "./dom.js";

function sizeOf({ size }: Blob): string {
  if (size < 1000) return `${size} B`;
  return size < 1e6 ? `${Math.round(size / 1000)} KB` : `${(size / 1e6).toFixed(1)} MB`;
}

interface Listener {
  onChange(): void;
  /** The user has added these files. */
  onAdded(files: Files): void;
  /** The user asks for the lines that load this one. */
  onChosen(name: string, file: Blob): void;
}

/** The files that a script can load. They live in this page's memory only. */
export class InputFiles {
  private readonly own = new Map<string, Blob>();
  private readonly samples: Files;

  constructor(
    samples: Record<string, string>,
    private readonly listener: Listener,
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
    if (files.length === 0) return;
    const added = new Map<string, Blob>();
    for (const file of files) {
      try {
        // A copy, because a File cannot be read once Excel has saved over it.
        added.set(file.name, new Blob([await file.arrayBuffer()]));
      } catch {
        return announce(`${file.name} could not be read, so nothing was added. Add files, not folders.`, true);
      }
    }
    for (const [name, file] of added) this.own.set(name, file);
    this.changed();
    this.listener.onAdded(added);
  }

  private changed(): void {
    this.show();
    this.listener.onChange();
  }

  private show(): void {
    const chips = [...this.all].reverse().map(([name, file]) => {
      const onclick = (): void => this.listener.onChosen(name, file);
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
          { title: "Insert the line that loads it", onclick },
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
