import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { forceLinting, linter, lintKeymap, type Diagnostic } from "@codemirror/lint";
import { StateEffect, StateField, type Text } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  highlightActiveLine,
  hoverTooltip,
  keymap,
  lineNumbers,
  type Tooltip,
} from "@codemirror/view";
import type { MarkupContent, Position, TextEdit } from "vscode-languageserver";
import type { Remote } from "../calls.js";
import type { LanguageService } from "../worker/language.js";
import { highlighting } from "./highlight.js";
import { fromMarkdown } from "./markdown.js";

interface EditorOptions {
  language(): Remote<LanguageService>;
  onChange(text: string): void;
  onLine(line: number): void;
}

const filesChanged = StateEffect.define<null>();

const failedAt = StateEffect.define<number | undefined>();
const FAILED = Decoration.line({ class: "failed" });
/** The line where the last run failed, until the next edit. */
const failure = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    const effect = effects.find((one) => one.is(failedAt));
    if (effect?.value !== undefined) return Decoration.set(FAILED.range(effect.value));
    return effect || docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

function offsetOf(text: Text, { line, character }: Position): number {
  const { from, to } = text.line(Math.min(line + 1, text.lines));
  return Math.min(from + character, to);
}

export class Editor {
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    doc: string,
    private readonly options: EditorOptions,
  ) {
    const extensions = [
      lineNumbers(),
      history(),
      highlightActiveLine(),
      bracketMatching(),
      highlighting,
      failure,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Script" }),
      // The page takes dropped files, and CodeMirror would paste their bytes.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      autocompletion({ override: [(context) => this.complete(context)], icons: false }),
      linter(({ state }) => this.check(state.doc), {
        delay: 300,
        needsRefresh: ({ transactions }) =>
          transactions.some(({ effects }) => effects.some((one) => one.is(filesChanged))),
      }),
      hoverTooltip(({ state }, offset) => this.hover(state.doc, offset)),
      keymap.of([{ key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged) options.onChange(state.doc.toString());
        if (selectionSet) options.onLine(state.doc.lineAt(state.selection.main.head).number);
      }),
    ];
    this.view = new EditorView({ parent, doc, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Undo brings the old text back. */
  replace(insert: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
  }

  append(line: string): void {
    const from = this.view.state.doc.length;
    const insert = `${/(^|\n)$/.test(this.text) ? "" : "\n"}${line}\n`;
    this.view.dispatch({
      changes: { from, insert },
      selection: { anchor: from + insert.length },
      scrollIntoView: true,
    });
    this.view.focus();
  }

  showLine(line: number, takesFocus = true): void {
    const { doc } = this.view.state;
    // On a narrow window, scrolling would also take the page away from what was clicked.
    const scrollIntoView = takesFocus || this.view.dom.getBoundingClientRect().top >= 0;
    this.view.dispatch({ selection: { anchor: doc.line(Math.min(line, doc.lines)).from }, scrollIntoView });
    if (takesFocus) this.view.focus();
  }

  markFailure(line: number | undefined): void {
    const { doc } = this.view.state;
    this.view.dispatch({ effects: failedAt.of(line && doc.line(Math.min(line, doc.lines)).from) });
  }

  async format(): Promise<void> {
    const { text } = this;
    const formatted = await this.options.language().format(text);
    if (this.text === text && formatted !== text) this.replace(formatted);
  }

  checkAgain(): void {
    this.view.dispatch({ effects: filesChanged.of(null) });
    forceLinting(this.view);
  }

  private async check(doc: Text): Promise<Diagnostic[]> {
    return (await this.options.language().diagnostics(doc.toString())).map(({ range, severity, message, code }) => ({
      from: offsetOf(doc, range.start),
      to: offsetOf(doc, range.end),
      severity: severity === 1 ? "error" : "warning",
      message,
      source: String(code),
    }));
  }

  private async complete(context: CompletionContext): Promise<CompletionResult | null> {
    if (!context.explicit && !context.matchBefore(/[\p{L}[]|[\p{L}\p{N}] |[(,] ?["']/u)) return null;
    const { doc } = context.state;
    const items = await this.options.language().completions(doc.toString(), context.pos);
    if (items.length === 0) return null;
    const { range } = items[0].textEdit as TextEdit;
    const from = offsetOf(doc, range.start);
    const closingQuote = offsetOf(doc, range.end) - context.pos;
    const typed = doc.sliceString(from, context.pos).toLowerCase();
    // Bare words are text in B4P, so a loose match would turn Enter into a trap.
    const matching = items.filter(({ label, filterText = label }) =>
      ` ${filterText.toLowerCase()}`.includes(` ${typed}`),
    );
    return {
      from,
      options: matching.map(({ label, filterText = label, detail, sortText, textEdit }) => ({
        label: filterText,
        displayLabel: label,
        sortText,
        detail: detail?.startsWith(`${label}(`) ? detail.slice(label.length) : detail,
        apply(view, _, start, end) {
          const insert = textEdit!.newText;
          view.dispatch({
            changes: { from: start, to: end + closingQuote, insert },
            selection: { anchor: start + insert.length },
          });
        },
      })),
    };
  }

  private async hover(doc: Text, offset: number): Promise<Tooltip | null> {
    const { contents, range } = (await this.options.language().hover(doc.toString(), offset)) ?? {};
    if (!range) return null;
    return {
      pos: offsetOf(doc, range.start),
      end: offsetOf(doc, range.end),
      create: () => ({ dom: fromMarkdown((contents as MarkupContent).value) }),
    };
  }
}
