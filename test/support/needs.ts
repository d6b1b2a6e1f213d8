// Skips a test where the system lacks what it needs, as Windows does.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Test } from "uvu";

function canLink() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "b4pjs-"));
  try {
    fs.symlinkSync("target", path.join(folder, "link"));
    return true;
  } catch {
    return false;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

const isPosix = () => process.platform !== "win32";
const PROBES = {
  sh: () => isPosix() && fs.existsSync("/bin/sh"),
  "/dev": () => isPosix() && fs.existsSync("/dev/stdout"),
  signals: isPosix,
  links: canLink,
};

export function needs(test: Test, ...wanted: (keyof typeof PROBES)[]) {
  const missing = wanted.filter((name) => !PROBES[name]());
  if (missing.length === 0) return test;
  return (name: string) => {
    console.log(`skipped: "${name}" needs ${missing.join(" and ")}`);
    test.skip(name);
  };
}
