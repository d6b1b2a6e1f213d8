import { test } from "uvu";
import * as assert from "uvu/assert";
import { B4PError } from "../../src/errors/error.js";
import { loadCsv } from "../../src/formats/csv/load.js";
import { streamCsv } from "../../src/formats/csv/stream.js";
import { Table } from "../../src/tables/storage/table.js";
import { assertHolds, CELLS, rowsOf, seeded } from "../tables/model.js";
import { session } from "./session.js";

const QUOTED = [
  '"a,b"',
  '"two\nlines"',
  '"say ""hi"""',
  '""',
  ' "padded"',
  '"1,5"',
  '"007,5"',
  '"1,234"',
  '"x\r\n\r\n"',
];
const FAULTS = ['"open', '"Big" Joe', '"a \\"b\\", c"', '"lines\n" apart', "x".repeat(300), "\n".repeat(300), "\x1a"];

/** Loads through a file that can be read in parts, and shared with a "second core" that runs right here. */
function outcome(bytes: Uint8Array, window: number, helper: "none" | "works" | "dies") {
  const { rt, warnings } = session({ file: bytes });
  const counts = { wholeReads: 0, shares: 0, open: 0 };
  const file = {
    size: bytes.length,
    read: (into, position) => (into.set(bytes.subarray(position, position + into.length)), into.length),
    shareCsv(job) {
      counts.shares++;
      const read = helper === "works" && streamCsv(file, structuredClone(job), true, { update() {} });
      return helper === "none" ? undefined : () => structuredClone(read ? read.columns : undefined);
    },
    close: () => counts.open--,
  };
  const open = () => (window > 0 ? (counts.open++, file) : undefined);
  rt.host.files!.read = Object.assign(() => (counts.wholeReads++, bytes), { open });
  const table = new Table("t");
  let failure;
  try {
    const dialect = { separator: undefined, isPlainText: false, readsDecimalCommas: true };
    loadCsv(rt, table, "file", dialect, { window, large: 0, shared: 0 });
    assertHolds(table, rowsOf(table), "stray cells");
  } catch (error) {
    if (!(error instanceof B4PError)) throw error;
    failure = [error.code, error.message, error.hint];
  }
  assert.is(counts.open, 0);
  return { seen: { rows: rowsOf(table), warnings, failure }, counts };
}

test("reading in windows and on two cores gives the cells, warnings and errors of the plain way", () => {
  let [streamed, failed] = [0, 0];
  for (let seed = 1; seed <= 400; seed++) {
    const { below, pick, list } = seeded(seed);
    const [separator, lineEnd] = [pick([",", ",", ";", "\t"]), pick(["\n", "\r\n", "\r"])];
    const cell = () => (seed % 3 === 0 && below(60) === 0 ? pick(FAULTS) : pick(below(5) ? CELLS : QUOTED));
    const lines = list(1 + below(40), () => list(below(10) ? 4 : below(7), cell).join(separator));
    const text = pick(["", "", "\ufeff", `sep=${separator}\n`]) + lines.join(lineEnd) + lineEnd.repeat(below(3));
    const bytes = new Uint8Array(
      Buffer.from(text + pick(["", "", "\x1a"]), seed % 20 ? "utf8" : pick(["latin1", "utf16le"])),
    );
    const plain = outcome(bytes, 0, "none").seen;
    for (const helper of ["none", "works", "dies"] as const) {
      const { seen, counts } = outcome(bytes, 100 + below(100), helper);
      assert.equal(seen, plain, `seed ${seed}, helper ${helper}`);
      if (helper === "works" && counts.shares > 0 && counts.wholeReads === 0) streamed++;
    }
    if (plain.failure) failed++;
  }
  assert.ok(streamed > 250 && failed > 5, `${streamed} streamed, ${failed} failed`);
});

test.run();
