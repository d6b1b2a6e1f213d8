import * as code from "../formats/engines/parquet.js";
import { provideEngine } from "../formats/engines/load.js";

/** Lets a bundle read and write Parquet files. Call it once, before any run. */
export function provide(): void {
  provideEngine("parquet", code);
}
