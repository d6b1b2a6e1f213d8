import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, integer, repeated, string } from "../../declare/parameters.js";
import { formatNumeral } from "../../../locale/formatting/number-template.js";
import { checkSize } from "../../../errors/limits.js";
import { codePoints, padEnd } from "../../../values/code-points.js";
import { toText } from "../../../values/text.js";
import { isSet, numberIn, toSet, type Value, type ValueSet } from "../../../values/value.js";

const MAX_WIDTH = 10_000;

const widest = (texts: readonly string[]): number =>
  texts.reduce((width, text) => Math.max(width, codePoints(text).length), 0);

function matrixLines(
  matrix: ValueSet,
  format: (value: Value) => string,
  minimumWidth: number,
  border: string,
): string[] {
  const rows = matrix.map((row) => toSet(row).map(format));
  const width = Math.max(minimumWidth, widest(rows.flat()));
  const lines = rows.map((row) => row.map((text) => " ".repeat(width - codePoints(text).length) + text).join("  "));
  const lineWidth = widest(lines);
  return (lines.length > 0 ? lines : [""]).map((line) => border + padEnd(line, lineWidth) + border);
}

/** Sets blocks of lines side by side, centred on one row. */
function sideBySide(blocks: readonly string[][]): string[] {
  const height = blocks.reduce((tallest, block) => Math.max(tallest, block.length), 0);
  const widths = blocks.map(widest);
  return Array.from({ length: height }, (_, row) =>
    blocks
      .map((block, index) => padEnd(block[row - (height >> 1) + (block.length >> 1)] ?? "", widths[index]))
      .join(""),
  );
}

function matrixPrinter(name: string, summary: string, ending?: string): Builtin {
  return builtin(
    {
      name,
      effects: ["reads settings", "uses the world"],
      summary,
      parameters: [string("number format"), integer("width"), string("border"), repeated(anyValue("content"), 1)],
      returns: "set",
    },
    (rt, template, width, border, contents) => {
      checkSize("characters in a matrix element", width, MAX_WIDTH);
      const format = (value: Value): string => {
        const number = numberIn(value);
        return number === undefined || template === "" ? toText(value) : formatNumeral(number, template);
      };
      const blocks = contents.map((content) =>
        isSet(content) ? matrixLines(content, format, width, border) : [toText(content)],
      );
      const lines = sideBySide(blocks);
      if (ending !== undefined) rt.output.print(lines.join("\n") + ending);
      return lines;
    },
  );
}

export const composeMatrix = matrixPrinter("compose matrix", "Matrices and text side by side, as a set of lines.");
export const printMatrix = matrixPrinter("print matrix", "Prints matrices and text side by side.", "\n");
export const echoMatrix = matrixPrinter("echo matrix", "Like print matrix, followed by an empty line.", "\n\n");
