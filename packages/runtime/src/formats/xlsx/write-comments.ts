import { element } from "../markup/escape.js";
import { columnLetters } from "./cell-address.js";
import { SPREADSHEET } from "./namespaces.js";
import { textElement } from "./strings.js";

export interface Comment {
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

export function commentsPart(comments: readonly Comment[]): string {
  const list = comments.map(({ row, column, text }) =>
    element(
      "comment",
      { ref: columnLetters(column) + (row + 1), authorId: 0 },
      `<text><r>${textElement(text)}</r></text>`,
    ),
  );
  const content = `<authors><author></author></authors><commentList>${list.join("")}</commentList>`;
  return element("comments", { xmlns: SPREADSHEET }, content);
}

/** Excel shows a comment only if this older drawing format gives it a box. */
export function commentBoxesPart(comments: readonly Comment[]): string {
  const boxes = comments.map(
    ({ row, column }) =>
      '<v:shape type="#_x0000_t202" style="position:absolute;width:144pt;height:72pt;visibility:hidden" ' +
      'fillcolor="#ffffe1"><v:textbox/><x:ClientData ObjectType="Note">' +
      `<x:Anchor>${column + 1},15,${row},2,${column + 4},15,${row + 4},2</x:Anchor>` +
      `<x:Row>${row}</x:Row><x:Column>${column}</x:Column></x:ClientData></v:shape>`,
  );
  const namespaces = {
    "xmlns:v": "urn:schemas-microsoft-com:vml",
    "xmlns:o": "urn:schemas-microsoft-com:office:office",
    "xmlns:x": "urn:schemas-microsoft-com:office:excel",
  };
  const boxType =
    '<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe"/>';
  return element("xml", namespaces, boxType + boxes.join(""));
}
