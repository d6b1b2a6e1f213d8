import * as code from "../formats/engines/arrow.js";
import { provideEngine } from "../formats/engines/load.js";

/** Lets a bundle read and write Arrow files. Call it once, before any run. */
export function provide(): void {
  provideEngine("arrow", code);
}
