// What b4pjs may do with, and know of, the process that it runs in.

interface DenoGlobal {
  readonly permissions: { querySync(permission: { name: string; variable?: string }): { state: string } };
}

let isOwned = false;

/** For the command line, and for a program that is the main module. An app's process is never ours to end. */
export function ownProcess(): void {
  isOwned = true;
}

export const ownsProcess = (): boolean => isOwned;

/** Deno would prompt or fail for what it has not been allowed, and Node fails under `--permission`. */
export function isPermitted(name: string, subject?: string): boolean {
  const { Deno } = globalThis as { Deno?: DenoGlobal };
  if (Deno) return Deno.permissions.querySync({ name, variable: subject }).state === "granted";
  if (!process.permission) return true;
  if (name === "run") return process.permission.has("child");
  return name !== "read" || subject === undefined || process.permission.has("fs.read", subject);
}

export const environmentVariable = (name: string): string | undefined =>
  isPermitted("env", name) ? process.env[name] : undefined;
