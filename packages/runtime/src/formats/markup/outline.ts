import { Tokenizer } from "htmlparser2";
import { unreadableFile } from "../../errors/catalogue/files.js";
import { MAX_NESTING } from "../../errors/limits.js";
import type { Table } from "../../tables/storage/table.js";

const VOID_ELEMENTS = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i;
const CONTENTS_COLUMN = 3;

/** Turns tags into rows as they are written. It keeps only the list of open elements, to count levels. */
class Outline {
  /** The text since the last tag. */
  contents = "";
  private readonly open: { name: string; at: number }[] = [];

  constructor(
    private readonly table: Table,
    private readonly isXml: boolean,
    private readonly failure: (problem: string, at: number) => Error,
  ) {}

  start(name: string, attributes: Map<string, string>, closesItself: boolean, at: number): void {
    const { table, open, isXml } = this;
    const isEmpty = closesItself || (!isXml && VOID_ELEMENTS.test(name));
    this.addRow(open.length + 1, name, isEmpty ? "Empty" : "Start", [...attributes.keys()].join(","));
    for (const [attribute, value] of attributes) {
      const column = table.findColumn(attribute);
      table.set(table.length - 1, column < 0 ? table.addHeader(attribute) : column, value);
    }
    if (!isEmpty) open.push({ name, at });
    if (isXml && open.length > MAX_NESTING)
      throw this.failure(`elements nest more than ${MAX_NESTING} levels deep`, at);
  }

  end(name: string, at: number): void {
    const { open } = this;
    const innermost = open.at(-1)?.name;
    if (this.isXml && name !== innermost) {
      throw this.failure(`</${name}> ${innermost ? `stands where </${innermost}> is expected` : "closes nothing"}`, at);
    }
    // HTML may leave end tags out, and may have stray ones.
    const recent = open.slice(-MAX_NESTING).reverse();
    const depth = recent.findIndex((element) => element.name.toLowerCase() === name.toLowerCase());
    this.addRow(depth < 0 ? open.length + 1 : open.length - depth, name, "End", "");
    open.length -= depth + 1;
  }

  finish(): void {
    this.storeContents();
    const unclosed = this.open.at(-1);
    if (this.isXml && unclosed) throw this.failure(`<${unclosed.name}> is never closed`, unclosed.at);
  }

  private addRow(level: number, name: string, usage: string, attributeNames: string): void {
    const { table } = this;
    if (table.length === 0) {
      const headers = ["Level", "Tag", "Usage", "Contents", "Attributes"];
      table.appendRow(headers.map((header) => `${this.isXml ? "XML" : "HTML"} ${header}`));
    }
    this.storeContents();
    table.appendRow([level, name, usage, "", attributeNames]);
  }

  private storeContents(): void {
    const { table, contents } = this;
    const matters = this.open.length > 0 || contents.trim() !== "";
    if (table.length > 1 && matters) table.set(table.length - 1, CONTENTS_COLUMN, contents);
    this.contents = "";
  }
}

/** One row for each tag. Entities that the document declares itself are neither fetched nor expanded. */
export function readOutline(table: Table, path: string, text: string, isXml: boolean, kept?: readonly string[]): void {
  const outline = new Outline(table, isXml, (problem, at) =>
    unreadableFile(path, `invalid XML on line ${text.slice(0, at).split("\n").length}: ${problem}`),
  );
  let [tag, attribute, value] = ["", "", ""];
  let attributes = new Map<string, string>();
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { xmlMode: isXml, decodeEntities: true },
    {
      onopentagname(start, end) {
        tag = text.slice(start, end);
        attributes = new Map();
      },
      onattribname: (start, end) => ([attribute, value] = [text.slice(start, end), ""]),
      onattribdata: (start, end) => (value += text.slice(start, end)),
      onattribentity: (code) => (value += String.fromCodePoint(code)),
      onattribend: () => (!kept || kept.includes(attribute)) && attributes.set(attribute, value),
      onopentagend: (at) => outline.start(tag, attributes, false, at),
      onselfclosingtag: (at) => outline.start(tag, attributes, true, at),
      onclosetag: (start, end) => outline.end(text.slice(start, end), start),
      ontext: (start, end) => (outline.contents += text.slice(start, end)),
      ontextentity: (code) => (outline.contents += String.fromCodePoint(code)),
      oncdata: (start, end, offset) => (outline.contents += text.slice(start, end - offset)),
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: () => outline.finish(),
    },
  );
  tokenizer.write(text);
  tokenizer.end();
  if (isXml && table.length === 0 && text.trim() !== "") throw unreadableFile(path, "it holds no XML element");
}
