// The worker with the readers for .xls and .xlsb. They are large, so the page fetches it only for such a file.
import { readAllWorkbooks } from "@b4pjs/runtime/entries/all-workbooks.js";
import "./main.js";

readAllWorkbooks();
