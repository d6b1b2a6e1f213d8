import { formatNumber, withDecimals } from "../../values/numeral.js";
import { decodeUtf8 } from "../../values/utf8.js";
import type { BuiltColumn } from "./builder.js";
import { Column, NO_NUMBERS, NO_DECIMALS, NO_CODES } from "./column.js";
import { PackedDictionary } from "./packed-texts.js";

/** Takes over what a `ColumnBuilder` has collected. Its texts must be valid UTF-8. */
export function columnFrom({ numbers, decimals, codes, texts }: BuiltColumn): Column {
  const column = new Column();
  const { bytes, starts } = texts;
  const plain = numbers.length > 0 && !Number.isNaN(numbers[0]) ? formatNumber(numbers[0]) : "";
  if (codes[0] > 0) column.header = decodeUtf8(bytes.subarray(0, starts[1]))!;
  else column.header = decimals[0] > 0 ? withDecimals(numbers[0], decimals[0]) : plain;
  return column.hold(
    numbers.length > 1 ? numbers.fill(NaN, 0, 1) : NO_NUMBERS,
    decimals.length > 1 ? decimals.fill(0, 0, 1) : NO_DECIMALS,
    codes.length > 1 ? codes.fill(0, 0, 1) : NO_CODES,
    codes.length > 1 ? new PackedDictionary(texts) : undefined,
  );
}
