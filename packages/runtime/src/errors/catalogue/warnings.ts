// What `rt.warn` reports. Each is an error too, which is how `--fail-on-warning` raises it.
import { defineError } from "../error.js";

const LONGEST_QUOTED = 60;

/** A cell's text, cut short, with what cannot be seen spelt out. */
function quoted(text: string, unseen = /\p{C}|[^\P{Z} ]/gu): string {
  const spelt = (character: string): string =>
    `<U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}>`;
  return `'${text.slice(0, LONGEST_QUOTED).replace(unseen, spelt)}${text.length > LONGEST_QUOTED ? "..." : ""}'`;
}

export const noTerminal = defineError(
  "W502",
  "'interactive' was called without a terminal.",
  () => "'interactive' is skipped, because there is no terminal.",
);
export const noClipboard = defineError("W503", "The system has no clipboard that can be reached.", () => [
  "The clipboard is not available.",
  "On Linux it needs wl-clipboard, xclip or xsel.",
]);

export const guessedDateOrder = defineError(
  "W510",
  "An ambiguous date was read under a locale that nobody chose.",
  (text: string, date: string, locale: string) => [
    `${quoted(text)} is read as ${date}, as in ${locale}, but no locale was chosen.`,
    "Call 'set locale' first, or write YYYY-MM-DD.",
  ],
);
export const numberAsMonth = defineError(
  "W511",
  "A quarter, a week or a number beside an unknown word was read as a month or day.",
  (text: string, date: string, word: string) => [
    `${quoted(text)} is read as ${date}, because '${word}' means nothing in a date.`,
    "Work out the month and day, and call date( year, month, day ).",
  ],
);
export const wrongDecimalSymbol = defineError(
  "W512",
  "'clean num' or 'smart num' met a number that has another decimal symbol.",
  (text: string, number: number, used: string, other: string, place?: Omit<Cell, "text">) => [
    `${quoted(text)}${place ? `, met at ${placeOf(place)},` : ""} is read as ${number}, with '${used}' as its decimal symbol.`,
    `Give "${other}" as the second parameter.`,
  ],
);

export const markAsDecimal = defineError(
  "W520",
  "A comma or point that may separate thousands was read as the decimal mark.",
  (path: string, cell: string, written: string, number: number) => [
    `'${path}', ${cell}: ${written} is read as ${number}.`,
    `If the ${written.includes(",") ? "comma" : "point"} separates thousands, use 'table load unchanged' and 'clean num'.`,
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

export const backslashQuote = defineError(
  "W522",
  "A CSV file escapes quotes with backslashes, which CSV does not know.",
  (path: string, line: number) => [
    `'${path}', line ${line}: \\" ends the quoted field, so cells are cut or shifted.`,
    'Export the file with doubled quotes (""), or load it as TEXT.',
  ],
);
export const doubtfulCharacterSet = defineError(
  "W523",
  "A file that is not UTF-8 does not look like Windows-1252 either.",
  (path: string, line: number, word: string) => [
    `'${path}', line ${line}: ${quoted(word)} is read as Windows-1252, but seems to be in another character set.`,
    "Save the file as UTF-8, or name its set in runtime settings[input file character set], such as 'windows-1251'.",
  ],
);
export const unescapedQuote = defineError(
  "W524",
  "A JSON string has quotes in it that are not escaped.",
  (path: string, line: number, text: string) => [
    `'${path}', line ${line}: the quotes inside ${quoted(text)} are read as text.`,
    'Write \\" for them; other programs refuse this file.',
  ],
);
export const splitNumber = defineError(
  "W525",
  "A CSV row is wider than its header, where a number seems to be cut at a thousands comma.",
  (path: string, row: number, written: string) => [
    `'${path}', row ${row} has more cells than the header: ${written} may be one number, cut at its comma.`,
    "Export the file with quotes around such numbers, or without thousands separators.",
  ],
);
export const loadedAsCsv = defineError(
  "W526",
  "A JSON, HTML or XML file was loaded as CSV.",
  (path: string, format: string) => [
    `'${path}' is not CSV, but is read as CSV.`,
    `Give ${format} as the third parameter of 'table load'.`,
  ],
);
export const nothingSelected = defineError(
  "W527",
  "No table was found in a JSON or HTML file, and the script does not look at the result of 'table load'.",
  (path: string, table: string, selection: string | undefined) => [
    `'${path}' has no table${selection ? ` after ${quoted(selection)}` : ""}, so the table '${table}' is empty.`,
    `${selection ? "Correct that text" : "Check the file"}, or test the result, as in if (table load( ... )).`,
  ],
);
export const placeholderResults = defineError(
  "W528",
  "The program that wrote a workbook stored 0 for each formula in place of its result.",
  (path: string, sheet: string, count: number) => [
    `${count} formulas in '${sheet}' of '${path}' were never calculated, and load as 0.`,
    "Open the workbook in a spreadsheet program, have it recalculate all cells, and save it.",
  ],
);
export const guessedCodePage = defineError(
  "W529",
  "A workbook of Excel 95 or older does not name its character set.",
  (path: string, example: string) => [
    `'${path}' does not name its character set, so ${quoted(example)} is read as Windows-1252.`,
    "Name its set in runtime settings[input file character set], such as 'windows-1251' or 'win1252'.",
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
    `Text that starts with '=', such as ${quoted(text)}, stays text in '${path}'.`,
    "--formulas makes it formulas.",
  ],
);
export const misnamedFile = defineError(
  "W542",
  "'table save' wrote one format under the file name of another.",
  (path: string, written: string, cure: string) => [
    `'${path}' gets ${written}, which its name does not say.`,
    `Use ${cure}, or another name.`,
  ],
);
export const lostSheets = defineError(
  "W543",
  "Saving over a workbook that the run has loaded drops its other sheets.",
  (path: string, sheets: readonly string[]) => [
    `Saving '${path}' drops its sheet${sheets.length > 1 ? "s" : ""} ${sheets.map((name) => quoted(name)).join(", ")}.`,
    "To keep the other sheets, use table update excel file. Or save under another name.",
  ],
);
export const repeatedName = defineError(
  "W544",
  "A JSON object has one name twice, so readers keep only one of the values.",
  (path: string, table: string, name: string, isSaving: boolean) =>
    isSaving
      ? [
          `The table '${table}' has the header ${quoted(name)} twice, and readers of '${path}' will keep only one of the columns.`,
          "Rename one of them first, or save as JSON arrays.",
        ]
      : [
          `An object in '${path}' has the name ${quoted(name)} twice, and the table '${table}' keeps only the last value.`,
          "Rename one of them in the file, or load it as JSON.",
        ],
);

interface Cell {
  readonly table: string;
  /** Absent for a key that is calculated. */
  readonly header?: string;
  readonly row: number;
  readonly text: string;
}

const placeOf = ({ table, header, row }: Omit<Cell, "text">): string =>
  `row ${row}${header === undefined ? "" : ` of '${header}'`} in the table '${table}'`;

export const textAsNumber = defineError(
  "W530",
  "A sum, an average, a numeric sort or the like cut or dropped a cell's text.",
  (table: string, header: string, row: number, text: string, number: number) => [
    `${quoted(text)} ${Number.isNaN(number) ? "is left out" : `counts as ${number}`}: ${placeOf({ table, header, row })} is not a plain number.`,
    /\d/.test(text) && !text.startsWith("#")
      ? "Convert the column with 'clean num' first, and name its decimal mark."
      : "Blank or delete such cells first. 'clean num' makes them 0.",
  ],
);
export const lookalikeKeys = defineError(
  "W531",
  "Two keys of a grouping or join look the same, but differ.",
  (odd: Cell, other: Cell) => {
    const [first, second] = [odd, other].map(
      (cell) => `${quoted(cell.text, /[\p{C}\p{M}]|[^\P{Z} ]/gu)} in ${placeOf(cell)}`,
    );
    return [
      `The key ${quoted(other.text)} is spelt in two ways that look the same: ${first}, and ${second}.`,
      "Use table clean( table, { compose accents, trim spaces, trim line breaks, remove invisible characters } ) first.",
    ];
  },
);
export const textAsDate = defineError(
  "W532",
  "A sort by date or time met a text that is neither.",
  (text: string, problem: string) => [
    `${quoted(text)} sorts as a blank, because ${problem}.`,
    "Correct the cell, or use 'set locale' if day and month are the other way round.",
  ],
);

const cellIn = (place: Omit<Cell, "text"> | undefined): string => (place ? `, in ${placeOf(place)},` : "");

export const comparedAsText = defineError(
  "W533",
  "A comparison went wrong because a number or date in it is not stored as one.",
  (text: string, other: string, kind: "number" | "date", place?: Omit<Cell, "text">) => [
    `${quoted(text)}${cellIn(place)} is not compared with ${quoted(other)} as a ${kind}, which would give the other result.`,
    kind === "number" ? "Convert the text with 'clean num' first." : "Put date( ) around both sides.",
  ],
);
export const printsAlike = defineError(
  "W534",
  "Two numbers that print alike were found unequal.",
  (printed: string, difference: number) => [
    `Both sides print as ${printed}, but count as unequal, because they differ by ${difference.toPrecision(2)}.`,
    "Compare with =~ or <>~, which allow for that, or round both sides.",
  ],
);
export const tooManyDigits = defineError(
  "W535",
  "Two different numerals were found equal, because they have more digits than a number holds.",
  (text: string, other: string, place?: Omit<Cell, "text">) => [
    `${quoted(text)}${cellIn(place)} counts as equal to ${quoted(other)}, because a number holds only about 15 digits.`,
    "Compare such ids as text, with str( ) around both sides.",
  ],
);
export const orderedAsText = defineError(
  "W536",
  "A sort without an option, or a pivot table, put numbers or dates in the order of their text.",
  (first: Cell, second: string, option: "numeric" | "date", isPivot: boolean) => [
    `${quoted(first.text)}${cellIn(first)} is put before ${quoted(second)}, because the order is alphabetic.`,
    isPivot
      ? `Sort the result with the option ${option}, or use ${option === "date" ? "YYYY-MM-DD" : "leading zeros"}.`
      : `Give the sorting option ${option}, or alphabetic if that is meant.`,
  ],
);
export const totalsAsData = defineError(
  "W537",
  "A row of totals was summed or averaged with the rows that it is the total of.",
  (cell: Cell, totals: number) => [
    `${quoted(cell.text)}${cellIn(cell)} is the total of ${totals > 1 ? "" : "the "}other rows, but is counted with them.`,
    totals > 1 ? `Delete the ${totals} rows of totals first.` : `Delete row ${cell.row} first.`,
  ],
);
export const numberSpeltTwice = defineError(
  "W538",
  "A key of a join finds no partner, because the same number is written in another way there.",
  (key: Cell, other: Cell) => [
    `${quoted(key.text)}${cellIn(key)} does not match ${quoted(other.text)} in ${placeOf(other)}.`,
    "Keys are compared as text. Convert both columns with 'num' first.",
  ],
);
export const driftedHeader = defineError(
  "W539",
  "A merge left out a filled column whose header resembles one that the source lacks.",
  (source: string, header: string, destination: string, other: string) => [
    `The column ${quoted(header)} of the table '${source}' is left out, because '${destination}' has ${quoted(other)} instead.`,
    "Rename one of them first, with 'table rename headers'.",
  ],
);
