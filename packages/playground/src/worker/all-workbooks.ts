// The worker with the readers for .xls and .xlsb and the engine for regular expressions. They are large, so the page
// fetches it only for such a file or script.
import { readAllWorkbooks } from "@b4pjs/runtime/entries/all-workbooks.js";
import { provide as provideRegex } from "@b4pjs/runtime/entries/with-regex.js";
import "./main.js";

readAllWorkbooks();
provideRegex();
