import { attempt } from "../../../errors/attempt.js";
import type { Entry } from "../shared/walk.js";
import { OfficePackage } from "../../../formats/xlsx/package.js";
import { documentProperties } from "../../../formats/xlsx/properties.js";
import type { FileSystem } from "../../../host/system.js";
import { directoryLister } from "../file-search/listing.js";

const OFFICE_FILE = /\.(xl[st]|do[ct]|p[op]t|pps|vs[dst])[xm]$/i;

/** A file that cannot be read is still listed. */
function officeColumns(files: FileSystem, { path }: Entry): Iterable<[string, string]> {
  return (OFFICE_FILE.test(path) && attempt(() => documentProperties(new OfficePackage(path, files.read(path))))) || [];
}

export const advancedDirectoryListing = directoryLister(false, officeColumns);
export const advancedDirectoryListingRecursive = directoryLister(true, officeColumns);
