import { builtin } from "../../declare/builtin.js";
import { printed, repeatedGroup, string, validValue } from "../../declare/parameters.js";
import { choose, commaList, isYes, keysOf } from "../shared/options.js";
import { DEFAULT_SETTINGS, type TableSettings } from "../../../tables/storage/table.js";
import { parseIsoDate } from "../../../values/date.js";
import { parseScientific } from "../../../values/numeral.js";
import { toText } from "../../../values/text.js";
import { Soft, type Value } from "../../../values/value.js";

export const SWITCHES = {
  "read numerals": "readNumerals",
  "scientific notation": "scientificNotation",
  "read booleans": "readBooleans",
  "read dates": "readDates",
  "blank to zero": "blankToZero",
} as const;
export const MISSING_ROW = ["exception", "header row", "first row", "last row", "new row"] as const;
export const MISSING_COLUMN = ["exception", "first column", "last column", "new column"] as const;

function change(setting: string, value: string): Partial<TableSettings> {
  const name = choose("setting", setting, ["row not found", "column not found", ...keysOf(SWITCHES)]);
  const what = `value for '${name}'`;
  if (name === "row not found") return { rowNotFound: choose(what, value, MISSING_ROW) };
  if (name === "column not found") return { columnNotFound: choose(what, value, MISSING_COLUMN) };
  return { [SWITCHES[name]]: isYes(what, value) };
}

function textReader(settings: TableSettings): ((text: string) => Value) | undefined {
  if (Object.values(SWITCHES).every((name) => settings[name] === DEFAULT_SETTINGS[name])) return undefined;
  const { blankToZero, readBooleans, scientificNotation, readDates } = settings;
  return (text) => {
    if (text === "") return blankToZero ? 0 : "";
    if (readBooleans && /^(true|false)$/i.test(text)) return text.length === 4;
    return (scientificNotation && parseScientific(text)) || (readDates && parseIsoDate(text)) || text;
  };
}

export const tableConfigure = builtin(
  {
    name: "table configure",
    effects: ["reads tables", "changes tables", "configures tables"],
    summary: "Sets how tables read their cells and what a missing row or header leads to.",
    parameters: [validValue("tables"), repeatedGroup([string("setting"), printed("value")], 1)],
    returns: "nothing",
    tableSteps: [{ does: "relaxes", words: ["column not found", "header row"] }],
  },
  (rt, names, pairs) => {
    const isOneName = names instanceof Soft && rt.tables.has(names.text);
    const tables = (isOneName ? [names] : commaList(names)).map((name) => rt.table(toText(name)));
    const changes = pairs.map(([setting, value]) => change(setting, value));
    for (const table of tables) {
      const settings = changes.reduce<TableSettings>((all, one) => ({ ...all, ...one }), table.settings);
      const isDefault = Object.entries(DEFAULT_SETTINGS).every(
        ([key, value]) => settings[key as keyof TableSettings] === value,
      );
      table.settings = isDefault ? DEFAULT_SETTINGS : { ...settings, readText: textReader(settings) };
      table.layoutChanged();
    }
  },
);

export const forgetMemorizedTableColumns = builtin(
  {
    name: "forget memorized table columns",
    summary: "Makes every header be looked up afresh, which also happens by itself whenever headers change.",
    parameters: [],
    returns: "nothing",
    tableSteps: [],
  },
  (rt) => rt.tables.forEach((table) => table.layoutChanged()),
);
