import * as commandLine from "./arguments/index.js";
import type { Chapters } from "../chapters.js";
import * as checks from "./checks/index.js";
import * as code from "./code/index.js";
import * as flow from "./flow/index.js";
import * as functionNames from "./function-names/index.js";
import * as selection from "./selection/index.js";
import * as variables from "./variables/index.js";

export const languageChapters: Chapters = {
  arguments: commandLine,
  checks,
  code,
  flow,
  "function-names": functionNames,
  selection,
  variables,
};
