import { missingEngine } from "../../errors/catalogue/exchange.js";
import { installedPackage } from "../../host/node/packages.js";

/** Other makers' code for large formats and regular expressions. Each is built apart, and only the `with-` entry points import one. */
export interface Engines {
  parquet: typeof import("./parquet.js");
  arrow: typeof import("./arrow.js");
  sqlite: typeof import("./sqlite.js");
  regex: typeof import("./regex.js");
}

const TITLES = { parquet: "Parquet", arrow: "Arrow", sqlite: "SQLite", regex: "regular expressions" };
const provided: Partial<Engines> = {};

/** For bundles, which cannot look for files as they run. */
export function provideEngine<Name extends keyof Engines>(name: Name, code: Engines[Name]): void {
  provided[name] = code;
}

export function availableEngine<Name extends keyof Engines>(name: Name): Engines[Name] | undefined {
  return (provided[name] ??= installedPackage(`b4pjs/engines/${name}`) as Engines[Name] | undefined);
}

export function engine<Name extends keyof Engines>(name: Name): Engines[Name] {
  const found = availableEngine(name);
  if (found) return found;
  throw missingEngine(TITLES[name], name);
}
