// What `rt.warn` reports. Each is an error too, which is how `--fail-on-warning` raises it.
import { defineError } from "../error.js";

export const noTerminal = defineError(
  "W502",
  "'interactive' was called without a terminal.",
  () => "'interactive' is skipped, because there is no terminal.",
);
export const noClipboard = defineError("W503", "The system has no clipboard that can be reached.", () => [
  "The clipboard is not available.",
  "On Linux it needs wl-clipboard, xclip or xsel.",
]);

export const commaAsDecimal = defineError(
  "W520",
  "A comma that may separate thousands was read as a decimal comma.",
  (path: string, row: number, text: string) => [
    `'${path}', row ${row}: ${text.replace(".", ",")} is read as ${text}.`,
    "If the comma separates thousands, use 'table load unchanged' and 'clean num'.",
  ],
);
export const uncalculatedFormulas = defineError(
  "W521",
  "A workbook has formulas without a stored result.",
  (path: string, sheet: string, count: number) => [
    `${count} formulas in '${sheet}' of '${path}' have no stored result and load as blanks.`,
    "Open the workbook in a spreadsheet program and save it.",
  ],
);

export const lostCharacters = defineError(
  "W540",
  "A file was saved in a character set that lacks some of its characters.",
  (path: string, characterSet: string, example: string) => [
    `'${path}' gets '?' for characters that ${characterSet} lacks, such as '${example}'.`,
    "Save it as utf-8.",
  ],
);
export const formulaAsText = defineError(
  "W541",
  "Text that starts with '=' was saved as text, not as a formula.",
  (path: string, text: string) => [
    `Text that starts with '=', such as ${text}, stays text in '${path}'.`,
    "--formulas makes it formulas.",
  ],
);
