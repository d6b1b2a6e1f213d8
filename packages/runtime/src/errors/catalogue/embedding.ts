import { B4PError, defineError } from "../error.js";
import { unconvertibleData } from "./language.js";

export const outOfTime = defineError("R510", "An isolated run took longer than its limit.", (milliseconds: number) => [
  `The program exceeded its time limit of ${milliseconds} ms.`,
  "Look for a loop without end, or raise timeoutMs.",
]);
export const overMemoryLimit = defineError(
  "R511",
  "An isolated run needed more memory than its limit.",
  (megabytes: number) => [
    `The program exceeded its memory limit of ${megabytes} MB.`,
    "Look for a text, set or table that grows without end, or raise memoryMb.",
  ],
);
export const cancelled = defineError(
  "R512",
  "The app aborted an isolated run, or closed its pool.",
  (reason: string) => `The run was cancelled, because ${reason}.`,
);
export const poolFull = defineError(
  "R513",
  "As many runs are waiting for a process as the pool allows.",
  (running: number, waiting: number) => [
    `The pool is full, with ${running} running and ${waiting} waiting.`,
    "Try again later, or raise size or maxWaiting.",
  ],
);
export const processLost = defineError(
  "R514",
  "The process of an isolated run could not start, or ended before the program did.",
  (how: string) => `The program's process ended unexpectedly (${how}).`,
);
export const notAProgram = defineError(
  "R515",
  "An isolated run was given something that does not load as a built module.",
  (url: string, reason: string) => [
    `Cannot run ${url}: ${reason}`,
    "Give the URL or path of a module that b4pjs built, or a script's text as { source }.",
  ],
);
export const toolMissing = defineError(
  "R516",
  "A command needs a build tool that was left out of the install.",
  (name: string) => [
    `This needs the package '${name}', which is not installed.`,
    "It is an optional dependency of b4pjs. Install again without --omit=optional.",
  ],
);
export const promisedResult = (name: string): B4PError =>
  new B4PError(
    unconvertibleData.code,
    `The host function '${name}' returned a promise, and this run cannot wait for it.`,
    'Run the program with runIsolated from "b4pjs/runner", or fetch the data first and pass it in.',
  );
export const resultWithoutRows = (name: string): B4PError =>
  new B4PError(
    unconvertibleData.code,
    `The host function '${name}' returned no array to fill its table with.`,
    "Return an array of records or rows, such as the `rows` of a database driver's result.",
  );
