import { startsWith } from "../../values/bytes.js";
import { OLE_SIGNATURE } from "../file-kind.js";
import type { Libraries } from "./libraries.js";

/** The records that begin a part, in each version of the format, and the one that ends it. */
const BEGINNINGS = [0x9, 0x209, 0x409, 0x809];
const END = 0xa;

export const uint16 = (bytes: ArrayLike<number>, at: number): number => bytes[at] | (bytes[at + 1] << 8);

/** Each record has a type and a length. Once they are out of step, SheetJS skips cells in silence, or never ends. */
function checkLengths(records: Uint8Array): Uint8Array {
  let depth = 0;
  for (let at = 0; at + 4 <= records.length;) {
    const type = uint16(records, at);
    depth += Number(BEGINNINGS.includes(type));
    // Padding may follow the last part.
    if (depth === 0) break;
    depth -= Number(type === END);
    at += 4 + uint16(records, at + 2);
    if (at > records.length) throw new Error("a record reaches past the end");
  }
  return records;
}

/** A copy of an .xls file's workbook stream. The others are not needed, and damage in them can exhaust the memory. */
export function recordsOf(compound: Libraries["@e965/xlsx"]["CFB"], bytes: Uint8Array): Uint8Array {
  if (!startsWith(bytes, OLE_SIGNATURE)) return checkLengths(new Uint8Array(bytes));
  const streams = compound.read(bytes, { type: "array" });
  const stream = compound.find(streams, "/Workbook") ?? compound.find(streams, "/Book");
  if (!stream?.content) throw new Error("it has no workbook stream");
  return checkLengths(Uint8Array.from(stream.content as ArrayLike<number>));
}
