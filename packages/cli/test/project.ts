// Throwaway projects that have the built package as a dependency.
import { spawn, spawnSync, type SpawnSyncOptions } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const CLI = path.resolve("dist/cli.js");

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "b4pjs-")));
process.on("exit", () => fs.rmSync(root, { recursive: true, force: true }));

export class Project {
  readonly folder = fs.mkdtempSync(path.join(root, "project "));

  constructor(files: Record<string, string | Uint8Array> = {}, { isLinked = true } = {}) {
    for (const [name, contents] of Object.entries(files)) this.write(name, contents);
    if (isLinked) this.link("b4pjs", ".");
  }

  path = (name: string) => path.join(this.folder, name);
  has = (name: string) => fs.existsSync(this.path(name));
  read = (name: string) => fs.readFileSync(this.path(name), "utf8");

  write(name: string, contents: string | Uint8Array) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), contents);
  }

  link(name: string, target: string) {
    fs.mkdirSync(this.path("node_modules"), { recursive: true });
    fs.symlinkSync(path.resolve(target), this.path(`node_modules/${name}`), "junction");
  }

  run(command: string, args: string[], options: SpawnSyncOptions = {}) {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: this.folder, timeout: 120_000, ...options });
    return { status, stdout: String(stdout), stderr: String(stderr) };
  }

  node = (...args: string[]) => this.run(process.execPath, args);
  cli = (...args: string[]) => this.node(CLI, ...args);

  /** Starts a process that the test talks to while it runs. */
  start(command: string, args: string[], environment = {}) {
    const env = { ...process.env, ...environment };
    const child = spawn(command, args, { cwd: this.folder, env, timeout: 60_000 });
    const ended = new Promise((resolve) => child.on("close", (code, signal) => resolve(code ?? signal)));
    let seen = 0;
    const running = {
      child,
      ended,
      output: "",
      /** Waits for text that comes after what was last waited for. */
      async expect(text: string) {
        await until(
          () => running.output.includes(text, seen),
          () => `'${text}' in:\n${running.output}`,
        );
        seen = running.output.indexOf(text, seen) + text.length;
      },
    };
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding("utf8").on("data", (text) => (running.output += text));
    return running;
  }
}

export async function until(test: () => unknown, describe = () => `${test}`) {
  for (const deadline = Date.now() + 30_000; !(await test());) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${describe()}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

export const succeeds = (stdout: string) => ({ status: 0, stdout, stderr: "" });

/** A process that has ended, but that nobody has waited for, is not running. */
export function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
