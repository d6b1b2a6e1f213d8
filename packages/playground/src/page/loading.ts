// The statements that load a file.

const quoted = (text: string): string =>
  text.includes('"') ? `'${text.replaceAll("&", "&amp;").replaceAll("'", "&apos;")}'` : `"${text}"`;

function tableName(text: string): string {
  const words =
    text
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join(" ") ?? "data";
  return /^(\d|(true|false|tab|escape|new line|else)$)/.test(words) ? `"${words}"` : words;
}

/** Each table is named after the file. A workbook with several sheets gets a line for each. */
export async function loadingLines(name: string, file: Blob, sheetNames: () => Promise<string[]>): Promise<string> {
  const [path, stem] = [quoted(name), name.replace(/\.\w+$/, "")];
  const table = tableName(stem);
  if (/\.b4p$/i.test(name)) return `include( ${path} );`;
  const sheets = /\.xls[xm]$/i.test(name) ? await sheetNames() : [];
  if (sheets.length > 1) {
    const names = sheets.map((sheet) => tableName(`${stem} ${sheet}`));
    const own = (at: number): string =>
      names.indexOf(names[at]) === at ? names[at] : tableName(`${stem} ${sheets[at]} ${at + 1}`);
    return sheets.map((sheet, at) => `table load excel file( ${own(at)}, ${path}, ${quoted(sheet)} );`).join("\n");
  }
  if (/\.(xls[xmb]?|f?ods)$/i.test(name)) return `table load excel file( ${table}, ${path} );`;
  if (/\.m?html?$/i.test(name)) return `table load( ${table}, ${path}, HTML );`;
  if (!/\.(jsonl?|ndjson)$/i.test(name)) return `table load( ${table}, ${path} );`;
  const isRows = /^\s*\[\s*\[/.test(await file.slice(0, 1000).text());
  return `table load( ${table}, ${path}, ${isRows ? "JSON" : "JSON TABLE"} );`;
}
