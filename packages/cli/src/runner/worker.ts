// The thread of the child process in which programs run, one after another.

import fs from "node:fs";
import v8 from "node:v8";
import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from "node:worker_threads";
import { notAProgram } from "@b4pjs/runtime/errors/catalogue/embedding.js";
import { internalError } from "@b4pjs/runtime/errors/catalogue/language.js";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { memoryHost, type MemoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { temporaryWatchers } from "@b4pjs/runtime/host/node/leftovers.js";
import { environmentVariable } from "@b4pjs/runtime/host/node/own-process.js";
import { nodeSystem } from "@b4pjs/runtime/host/node/system.js";
import { systemLocale } from "@b4pjs/runtime/host/basic-host.js";
import type { Program } from "@b4pjs/runtime/run/api.js";
import { toB4PError } from "@b4pjs/runtime/run/failure.js";
import type { HostFunction } from "@b4pjs/runtime/run/host-functions.js";
import { filesIn, tablesToSend } from "./collect.js";
import type { Failure, FromChild, HostAnswer, HostCall, Job, Success } from "./protocol.js";

const { answers, isAnswered } = workerData as { answers: MessagePort; isAnswered: Int32Array };
const thrownByHost = new WeakSet<object>();

function tell(message: FromChild): void {
  parentPort!.postMessage(message, "bytes" in message ? [message.bytes.buffer as ArrayBuffer] : []);
}

/** Programs are synchronous, so the thread sleeps until the app has answered. */
function ask(message: FromChild): Uint8Array {
  Atomics.store(isAnswered, 0, 0);
  tell(message);
  // A wake-up may be left over from the last answer.
  while (Atomics.load(isAnswered, 0) === 0) Atomics.wait(isAnswered, 0, 0);
  return receiveMessageOnPort(answers)!.message as Uint8Array;
}

function callApp(call: HostCall): unknown {
  const answer = v8.deserialize(ask({ kind: "call", bytes: v8.serialize(call) })) as HostAnswer;
  if ("value" in answer) return answer.value;
  if ("uncopyable" in answer) return { [Symbol.toStringTag]: answer.uncopyable };
  const { code, message, hint } = answer.thrown;
  const error = code ? new B4PError(code, message, hint) : internalError(message);
  thrownByHost.add(error);
  throw error;
}

function hostFunctions({ functions }: Job): Record<string, HostFunction> {
  return Object.fromEntries(
    Object.entries(functions).map(([name, signature]) => [
      name,
      { ...signature, run: (...args: unknown[]) => callApp({ name, args }) },
    ]),
  );
}

/** Output is collected and input given as on a memory host, even where all else is real. */
function hostFor({ files, input, environment, directory }: Job): MemoryHost {
  const host = memoryHost({ files, input, environment });
  if (directory === undefined) return host;
  Object.assign(host, nodeSystem(), { environment: environmentVariable, locale: systemLocale });
  host.files.changeDirectory(directory);
  return host;
}

async function importProgram(address: string): Promise<Program> {
  let loaded: unknown;
  try {
    const url = new URL(address);
    // Node never loads one URL twice, and the module may have been built again.
    if (url.protocol === "file:") url.searchParams.set("changed", `${fs.statSync(url).mtimeMs}`);
    loaded = ((await import(url.href)) as { default?: unknown }).default;
  } catch (error) {
    throw notAProgram(address.slice(0, 200), (error as Error).message.slice(0, 400));
  }
  if (typeof loaded !== "function") throw notAProgram(address.slice(0, 200), "it exports no program.");
  return loaded as Program;
}

/** A bundled module has a class of errors of its own, and takes this host's errors for internal ones. */
function describe(thrown: unknown): Pick<Failure, "error" | "isFromHostFunction"> {
  const outer = thrown instanceof Error && thrown.name === "B4PError" ? (thrown as B4PError) : toB4PError(thrown);
  const inner = outer.cause instanceof B4PError ? outer.cause : outer;
  const { code, message, hint, stack } = inner;
  return {
    error: { code, message, hint, stack, callStack: outer.callStack, table: outer.table, row: outer.row },
    isFromHostFunction: thrownByHost.has(inner),
  };
}

async function perform(job: Job): Promise<Uint8Array> {
  const { program } = job;
  const compiler = typeof program === "string" ? undefined : await import("./compiler.js");
  tell({ kind: "started", usedBytes: process.memoryUsage.rss() });
  let host: MemoryHost | undefined;
  try {
    host = hostFor(job);
    const savedFiles = (): Map<string, Uint8Array> => (job.directory === undefined ? filesIn(host!.files) : new Map());
    const given = savedFiles();
    const run =
      typeof program === "string" ? await importProgram(program) : compiler!.compileScript(program, job, host);
    const result = run({ ...job.options, host, functions: hostFunctions(job) });
    const { exitCode, variables, warnings } = result;
    const tables = tablesToSend(result, job.returnTables);
    const files = new Map([...savedFiles()].filter(([path, bytes]) => given.get(path) !== bytes));
    const { output, status } = host;
    return v8.serialize({ exitCode, variables, warnings, tables, files, output, status } satisfies Success);
  } catch (thrown) {
    return v8.serialize({ ...describe(thrown), output: host?.output ?? "" } satisfies Failure);
  }
}

temporaryWatchers.add((path) => void ask({ kind: "temporary", path }));
parentPort!.on("message", async (bytes: Uint8Array) =>
  tell({ kind: "done", bytes: await perform(v8.deserialize(bytes) as Job) }),
);
