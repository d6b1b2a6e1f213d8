import * as errors from "../../../errors/catalogue/files.js";
import { notAvailable } from "../../../errors/catalogue/language.js";
import { B4PError } from "../../../errors/error.js";

export type Subject = "File" | "Directory";
/** The end of a function's name says what a failure does: stop the program, be returned, or be skipped. */
export type Flavour = "" | " silently" | " all";

export const FLAVOUR_NOTES: Record<Flavour, string> = {
  "": "",
  " silently": " Returns 'OK', or a short message at the first failure.",
  " all": " Skips failures and returns how many succeeded.",
};

/** Scripts compare with these texts, capitals included. */
function shortMessage({ code }: B4PError, subject: Subject): string {
  const messages = {
    [errors.fileNotFound.code]: subject === "File" ? "File not Found" : "Directory not found",
    [errors.pathNotFound.code]: "Path not found",
    [errors.accessDenied.code]: `${subject} access denied`,
    [errors.writeProtected.code]: "File write-protected",
    [errors.directoryNotEmpty.code]: "Directory not empty",
    [errors.fileLocked.code]: `${subject} locked`,
    [errors.alreadyExists.code]: `${subject} already existing`,
    [errors.invalidPath.code]: subject === "File" ? "File invalid chars" : "Directory error",
    [errors.acrossDevices.code]: "Can't move files across devices",
    [errors.notAFile.code]: "Directory found file expected",
    [errors.notADirectory.code]: "File found directory expected",
    [errors.downloadFailed.code]: "File not Found",
  };
  return messages[code] ?? `${subject} error`;
}

/** Runs the action and returns "OK" or a short message. A capability that the host denies is still an error. */
export function outcomeOf(subject: Subject, action: () => void): string {
  try {
    action();
    return "OK";
  } catch (error) {
    if (!(error instanceof B4PError) || error.code === notAvailable.code) throw error;
    return shortMessage(error, subject);
  }
}

/** Counts the actions that succeed. Unless it skips failures, the first one is an error. */
export class Tally {
  count = 0;

  constructor(readonly skipsFailures: boolean) {}

  tries(action: () => void): boolean {
    if (this.skipsFailures) return outcomeOf("File", action) === "OK";
    action();
    return true;
  }

  counts(action: () => void): void {
    if (this.tries(action)) this.count++;
  }
}

export function runEach<Item>(
  subject: Subject,
  flavour: Flavour,
  items: readonly Item[],
  act: (item: Item) => void,
): string | number {
  if (flavour === " silently") return outcomeOf(subject, () => items.forEach(act));
  const tally = new Tally(flavour === " all");
  for (const item of items) tally.counts(() => act(item));
  return tally.skipsFailures ? tally.count : "OK";
}
