import { defineError } from "../error.js";
import { didYouMean } from "../nearest.js";
import { withoutPassword } from "../passwords.js";

export const fileNotFound = defineError(
  "F101",
  "A file or directory does not exist.",
  (path: string, hint?: string) => [`'${path}' does not exist.`, hint],
);
export const pathNotFound = defineError(
  "F102",
  "A directory on the way to a file does not exist.",
  (path: string) => `The directory for '${path}' does not exist.`,
);
export const accessDenied = defineError(
  "F103",
  "The operating system denies access to a file or directory.",
  (path: string) => `Access to '${path}' is denied.`,
);
export const writeProtected = defineError(
  "F104",
  "A file is write-protected.",
  (path: string) => `'${path}' is write-protected.`,
);
export const directoryNotEmpty = defineError(
  "F105",
  "A directory that is to be deleted is not empty.",
  (path: string) => `The directory '${path}' is not empty.`,
);
export const fileLocked = defineError("F106", "Another application has locked a file.", (path: string) => [
  `'${path}' is locked.`,
  "Close it in the other application and try again.",
]);
export const alreadyExists = defineError(
  "F107",
  "A file or directory would be overwritten.",
  (path: string) => `'${path}' already exists.`,
);
export const invalidPath = defineError(
  "F108",
  "A path is blank, too long or has characters that a name cannot hold.",
  (path: string) => `'${path}' is not a valid file name.`,
);
export const acrossDevices = defineError("F109", "A move would cross volumes.", (path: string) => [
  `'${path}' cannot be moved to another volume.`,
  "Copy it, then delete it.",
]);
export const notAFile = defineError(
  "F110",
  "A directory stands where a file is expected.",
  (path: string) => `'${path}' is a directory, not a file.`,
);
export const notADirectory = defineError(
  "F111",
  "A file stands where a directory is expected.",
  (path: string) => `'${path}' is not a directory.`,
);
export const fileFailure = defineError(
  "F112",
  "A file operation failed for another reason, such as a full disk.",
  (path: string, reason: string) => `Cannot use '${path}': ${reason}.`,
);
export const ambiguousPath = defineError(
  "F113",
  "A path with wildcards has several matches.",
  (path: string, first: string, second: string) => `'${path}' is ambiguous: it matches '${first}' and '${second}'.`,
);
export const downloadFailed = defineError(
  "F114",
  "A download failed, timed out or was answered with an error status.",
  (url: string, reason: string) => `Cannot download '${withoutPassword(url)}': ${reason}.`,
);
export const changedWhileRead = defineError("F115", "A file changed while it was being read.", (path: string) => [
  `'${path}' changed while it was being read.`,
  "Run again once the program that writes it has finished.",
]);

export const unreadableFile = defineError(
  "F120",
  "A file is damaged, or is not in the format that it is loaded as.",
  (path: string, problem: string, hint?: string) => [`Cannot read '${path}': ${problem}.`, hint],
);
export const missingPart = defineError(
  "F121",
  "A workbook has no sheet, table or pivot table of this name or number.",
  (path: string, name: string, known: readonly string[]) => [
    `'${path}' has no sheet or table '${name}'.`,
    didYouMean(name, known) ?? `It has ${known.map((part) => `'${part}'`).join(", ")}.`,
  ],
);
export const unsavable = defineError(
  "F122",
  "The data does not fit the file format. Nothing is written.",
  (path: string, problem: string, hint?: string) => [`Cannot save '${path}': ${problem}.`, hint],
);
export const unknownColor = defineError(
  "F130",
  "A colour is not a known name, a #RRGGBB code or a set of three numerals.",
  (problem: string, name: string, known: Iterable<string>) => [`${problem}.`, didYouMean(name, known)],
);
export const noLicence = defineError(
  "F140",
  "A licence function was called.",
  (name: string) => `'${name}' has no meaning in b4pjs, which needs no licence key.`,
);
