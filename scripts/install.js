import { execSync } from "node:child_process";

/** What npm passes on to a script about its own command would steer another install too. */
const INHERITED = /^npm_config_(global|location|prefix|local_prefix|dry_run|json|omit|include|production|force)$/i;

/** It reports on standard error, which leaves the output of `npm pack` clean. */
export function runPackageManager(command, cwd) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  execSync(command, { cwd, stdio: ["ignore", 2, 2], env: { ...env, CI: "true" } });
}

export const installLockedDependencies = (...flags) =>
  runPackageManager(["npx --yes pnpm@10 install --frozen-lockfile --ignore-scripts", ...flags].join(" "));
