// The app's end of one child process.

import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import fs from "node:fs";
import type { Socket } from "node:net";
import { fileURLToPath } from "node:url";
import v8 from "node:v8";
import { outOfTime, overMemoryLimit, processLost } from "@b4pjs/runtime/errors/catalogue/embedding.js";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import type { Order } from "./options.js";
import type { Failure, FromChild, HostAnswer, HostCall, Success, ToChild } from "./protocol.js";
import { errorOf, resultOf, unpack, type IsolatedResult } from "./result.js";

const IS_WINDOWS = process.platform === "win32";
/** What Node needs to start, and to tell the time as the app does. The app's secrets stay behind. */
const PASSED_ON = /^(TZ|LANG|LC_\w+|SystemRoot|LD_LIBRARY_PATH|NODE_ICU_DATA|NODE_SKIP_PLATFORM_CHECK)$/i;
const STARTING_MILLISECONDS = 60_000;
const LAST_WORDS_MILLISECONDS = 1000;
const LONGEST_TIMER = 2 ** 31 - 1;
const KEPT_CHARACTERS = 8000;

interface Run {
  readonly order: Order;
  resolve(result: IsolatedResult): void;
  reject(error: unknown): void;
  timer?: NodeJS.Timeout;
  thrownByHost?: unknown;
}

function environmentFor({ environment }: Order): NodeJS.ProcessEnv {
  // The app's own flags, such as a debugger's or a loader's, are not for the child.
  if (environment) return { ...environment, NODE_OPTIONS: undefined, ELECTRON_RUN_AS_NODE: "1" };
  const passed = Object.entries(process.env).filter(([name]) => PASSED_ON.test(name));
  return { ...Object.fromEntries(passed), ELECTRON_RUN_AS_NODE: "1" };
}

function packed(value: unknown): Uint8Array {
  try {
    return v8.serialize({ value } satisfies HostAnswer);
  } catch {
    return v8.serialize({ uncopyable: "result, which cannot be copied," } satisfies HostAnswer);
  }
}

export class Child {
  /** Resolves once the process and its temporary file are gone. */
  readonly ended: Promise<void>;
  private readonly process: ChildProcess;
  private readonly memoryMb: number;
  private readonly isReal: boolean;
  private current: Run | undefined;
  private temporary: string | undefined;
  private lastWords = "";
  private isStopped = false;
  private isSpent: boolean;

  /** Starts a process that suits this run. */
  constructor(order: Order) {
    this.memoryMb = order.memoryMb;
    // On the real host a script may leave commands running, so its process serves no other.
    this.isSpent = this.isReal = order.environment !== undefined;
    const supervisor = fileURLToPath(new URL("runner-supervisor.js", import.meta.url));
    this.process = spawn(process.execPath, [supervisor, `${order.memoryMb}`], {
      stdio: ["ignore", "ignore", "pipe", "ipc"],
      serialization: "advanced",
      env: environmentFor(order),
      // In a group of its own it can be ended with all its commands, and a terminal's Ctrl-C is left to the app.
      detached: !IS_WINDOWS,
      windowsHide: true,
    });
    this.process.stderr?.setEncoding("utf8").on("data", (text: string) => {
      this.lastWords = (this.lastWords + text).slice(-KEPT_CHARACTERS);
    });
    this.process.on("message", (message: FromChild) => this.receive(message).catch((error) => this.stop(error)));
    this.ended = new Promise<string>((resolve) => {
      this.process.on("error", ({ message }) => this.process.pid === undefined && resolve(message));
      this.process.on("exit", (code, signal) => {
        this.isSpent = true;
        this.keepAppAlive(true);
        if (this.isReal && !this.isStopped) this.kill();
        const how = signal ?? `exit code ${code}`;
        // A command that has left the group may hold standard error open for ever.
        const timer = setTimeout(resolve, LAST_WORDS_MILLISECONDS, how);
        this.process.on("close", () => (clearTimeout(timer), resolve(how)));
      });
    }).then((how) => this.afterEnd(how));
  }

  get pid(): number | undefined {
    return this.process.pid;
  }

  get isReusable(): boolean {
    return !this.isSpent;
  }

  suits({ memoryMb, environment }: Order): boolean {
    return this.isReusable && memoryMb === this.memoryMb && !environment;
  }

  run(order: Order): Promise<IsolatedResult> {
    return new Promise((resolve, reject) => {
      this.current = { order, resolve, reject };
      this.keepAppAlive(true);
      this.setDeadline(this.current, STARTING_MILLISECONDS, () => processLost("it did not start"));
      this.send({ kind: "job", bytes: order.bytes });
    });
  }

  /** Ends the process. A run that is under way fails with `reason`. */
  stop(reason?: unknown): Promise<void> {
    this.finish()?.reject(reason);
    this.isSpent = true;
    if (!this.isStopped) {
      this.isStopped = true;
      this.keepAppAlive(true);
      this.kill();
    }
    return this.ended;
  }

  private kill(): void {
    const { pid } = this.process;
    if (this.isReal && pid !== undefined) {
      try {
        if (IS_WINDOWS) spawnSync("taskkill", ["/pid", `${pid}`, "/t", "/f"], { stdio: "ignore", windowsHide: true });
        else process.kill(-pid, "SIGKILL");
      } catch {
        // The group is empty already.
      }
    }
    if (pid !== undefined) this.process.kill("SIGKILL");
  }

  private keepAppAlive(isNeeded: boolean): void {
    const { channel, stderr } = this.process;
    for (const handle of [this.process, channel, stderr as Socket | null]) handle?.[isNeeded ? "ref" : "unref"]();
  }

  /** A message that cannot be sent means that the process has ended, which is reported in its turn. */
  private send(message: ToChild): void {
    if (this.process.connected) this.process.send(message, () => {});
  }

  private setDeadline(run: Run, milliseconds: number, error: () => B4PError): void {
    clearTimeout(run.timer);
    if (milliseconds <= LONGEST_TIMER) run.timer = setTimeout(() => this.stop(error()), milliseconds);
  }

  private finish(): Run | undefined {
    const run = this.current;
    this.current = undefined;
    clearTimeout(run?.timer);
    return run;
  }

  private async receive(message: FromChild): Promise<void> {
    const run = this.current;
    if (!run) return;
    const { timeoutMs, memoryMb } = run.order;
    if (message.kind === "started") return this.setDeadline(run, timeoutMs, () => outOfTime(timeoutMs));
    if (message.kind === "call") return this.send({ kind: "answer", bytes: await this.answer(run, message.bytes) });
    if (message.kind === "temporary") {
      this.temporary = message.path;
      return this.send({ kind: "answer", bytes: new Uint8Array() });
    }
    const outcome = unpack<Success | Failure>(message.bytes);
    if ("error" in outcome) run.reject(errorOf(outcome, memoryMb, run.thrownByHost));
    else run.resolve(resultOf(outcome));
    this.finish();
    this.isSpent ||= message.isSpent === true;
    this.keepAppAlive(false);
  }

  private async answer(run: Run, bytes: Uint8Array): Promise<Uint8Array> {
    const { name, args } = unpack<HostCall>(bytes);
    try {
      return packed(await run.order.functions.get(name)!(...args));
    } catch (error) {
      run.thrownByHost = error;
      const { code, hint } = error instanceof B4PError ? error : { code: undefined, hint: undefined };
      const message = error instanceof Error ? error.message : String(error);
      return v8.serialize({ thrown: { message, code, hint } } satisfies HostAnswer);
    }
  }

  private async afterEnd(how: string): Promise<void> {
    this.isSpent = this.isStopped = true;
    this.process.stderr?.destroy();
    if (this.temporary) await fs.promises.rm(this.temporary, { force: true }).catch(() => {});
    const lines = this.lastWords.trim().split("\n");
    const complaint = (lines.find((line) => /^\w*Error\b/.test(line)) ?? lines.at(-1)!).slice(0, 300);
    const isOverLimit = /out of memory|allocation failed/i.test(this.lastWords);
    this.finish()?.reject(
      isOverLimit ? overMemoryLimit(this.memoryMb) : processLost(complaint ? `${how}: ${complaint}` : how),
    );
  }
}
