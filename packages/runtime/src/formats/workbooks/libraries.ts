import { unreadableFile } from "../../errors/catalogue/files.js";
import { installedPackage } from "../../host/node/packages.js";

/** The packages that read other formats than .xlsx and .ods. They are large, so no static import may lead to them. */
export interface Libraries {
  "@e965/xlsx": Pick<typeof import("@e965/xlsx"), "read" | "CFB">;
  htmlparser2: Pick<typeof import("htmlparser2"), "Parser">;
}

const provided: Partial<Libraries> = {};

/** For bundles, which cannot look for packages as they run. */
export function provideLibraries(libraries: Libraries): void {
  Object.assign(provided, libraries);
}

export function library<Name extends keyof Libraries>(name: Name, path: string, kind: string): Libraries[Name] {
  const found = (provided[name] ??= installedPackage(name) as Libraries[Name] | undefined);
  if (found) return found;
  const hint = `Save it as .xlsx, build with --all-workbooks, or call readAllWorkbooks() of "b4pjs/runtime/all-workbooks".`;
  throw unreadableFile(path, `it is ${kind}, and this bundle reads only .xlsx and .ods`, hint);
}
