import { CFB, read, set_cptable } from "@e965/xlsx";
import * as codePages from "@e965/xlsx/dist/cpexcel";
import { Parser } from "htmlparser2";
import { provideLibraries } from "../formats/workbooks/libraries.js";

/** Lets a bundle's `table load excel file` read .xls, .xlsb and the rest. Call it once, before any run. */
export function readAllWorkbooks(): void {
  set_cptable(codePages);
  provideLibraries({ "@e965/xlsx": { read, CFB }, htmlparser2: { Parser } });
}
