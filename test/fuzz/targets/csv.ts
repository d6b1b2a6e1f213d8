import { dsvFormat } from "d3-dsv";
import * as assert from "uvu/assert";
import { CELLS, rowsOf } from "../../../packages/runtime/test/tables/model.js";
import { assertSoundTables, call, newRuntime, type Target } from "../case.js";
import { mutateBytes, mutateText } from "../mutate.js";

const SEPARATORS = [",", ";", "\t", "|"];
const EXTRAS = [...SEPARATORS, ...'"\r\n\0\ufeff -.é😀', '""', "\r\n", "sep=;\n", "1,5", "1e999", "9".repeat(400)];
const ENCODINGS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(`\ufeff${text}`),
  (text: string) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text: string) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  (text: string) => Buffer.from(text, "latin1"),
];

export const csv: Target = (random) => {
  const { below, list, pick } = random;
  const separator = pick(SEPARATORS);
  const cell = () => (below(4) ? pick(CELLS) : list(1 + below(3), () => pick([...EXTRAS, ...CELLS])).join(""));
  const rows = list(below(pick([6, 6, 80])), () => ["k", ...list(below(6), cell), "z"]);
  const text = dsvFormat(separator).formatRows(rows);
  const isDamaged = below(4) > 0;
  let bytes: Uint8Array = pick(isDamaged ? ENCODINGS : [ENCODINGS[1]])(
    isDamaged ? mutateText(text, EXTRAS, random) : text,
  );
  if (isDamaged && below(3) === 0) bytes = mutateBytes(bytes, random);
  const format = isDamaged ? pick(["CSV", "CSV", "TEXT", separator, "é"]) : separator;
  const loader = isDamaged && below(2) ? "table load" : "table load unchanged";
  return {
    input: `${loader}, ${JSON.stringify(format)}: ${JSON.stringify(Buffer.from(bytes).toString("latin1"))}`,
    check() {
      const rt = newRuntime({ files: { file: bytes } });
      const isLoaded = call(rt, loader, "t", "file", format) !== undefined;
      assertSoundTables(rt);
      if (isLoaded) call(rt, "table save", "t", "copy", separator);
      if (isDamaged) return;
      const withOneLineEnd = (cells) => JSON.stringify(cells).replace(/(\\r|\\n)+/g, "\\n");
      assert.is(withOneLineEnd(rowsOf(rt.table("t"))), withOneLineEnd(rows), "a sound file is misread");
      call(rt, loader, "u", "copy", separator);
      assert.is(withOneLineEnd(rowsOf(rt.table("u"))), withOneLineEnd(rows), "a saved file reads differently");
    },
  };
};
