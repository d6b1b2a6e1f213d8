// For bundlers in development mode: the browser's entry point, with the views that debuggers show.

import type { Program } from "../run/api.js";
import type { Main, ProgramInfo } from "../run/program.js";
import { installFormatter, installViews } from "../run/views/debuggers.js";
import { program as browserProgram } from "./program-browser.js";

export * from "../library/values/print/index.js";

export function program(info: ProgramInfo, main: Main): Program {
  installViews();
  installFormatter();
  return browserProgram(info, main);
}
