import * as code from "../formats/engines/regex.js";
import { provideEngine } from "../formats/engines/load.js";

/** Lets a bundle use regular expressions. Call it once, before any run. */
export function provide(): void {
  provideEngine("regex", code);
}
