import { decodeHTMLStrict, encodeHTML } from "entities";
import { TAB } from "../../../host/console/codes.js";
import { builtin } from "../../declare/builtin.js";
import { string } from "../../declare/parameters.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { sequence } from "../../../tables/access/specifiers.js";
import { ownEntities } from "../../../formats/entities.js";

const FIRST_KEY = 0x108000;
/** Each remark with the first code that it applies to, from the highest down. */
const REMARKS: [number, string][] = [
  [FIRST_KEY, "PUA 2 - Navigation & Function Keys"],
  [TAB, "PUA 2 - Tab Stop Positions"],
  [0x100000, "PUA 2 - Styles and Colors"],
  [0x10000, "UNICODE Supplementary Plane"],
  [0x80, "UNICODE Basic Multilingual Plane"],
  [0x7f, "Delete Character"],
  [0x20, "ANSI Character"],
  [0, "ANSI Control Character"],
];

/** One name for each character that HTML has a name for. */
function htmlEntities(): [name: string, code: number][] {
  const codes = [...sequence(0x21, 0x2aff), ...sequence(0xfb00, 0xfb04), ...sequence(0x1d49c, 0x1d56b)];
  return codes.flatMap((code) => {
    const name = /^&(\w+);$/.exec(encodeHTML(String.fromCodePoint(code)))?.[1];
    return name && !ownEntities().has(name) ? [[name, code]] : [];
  });
}

export const dumpEntities = builtin(
  {
    name: "dump entities",
    summary: "Fills a table with the character entities and their codes.",
    parameters: [string("table")],
    returns: "nothing",
    tableSteps: [{ does: "makes" }],
  },
  (rt, tableName) => {
    const table = resultTable(rt, tableName);
    table.replace();
    table.appendRow(["Entity Name", "Decimal", "Hex", "Output", "Official", "Remarks"]);
    for (const [name, code] of [...htmlEntities(), ...ownEntities()]) {
      const character = String.fromCodePoint(code);
      table.appendRow([
        `&${name};`,
        code,
        `U+${code
          .toString(16)
          .toUpperCase()
          .padStart(code > 0xffff ? 6 : 4, "0")}`,
        /[\p{Cc}\p{Co}]/u.test(character) ? "" : character,
        decodeHTMLStrict(`&${name};`) === character ? "Yes" : "No",
        REMARKS.find(([first]) => code >= first)![1],
      ]);
    }
  },
);
