import type { Host } from "./host.js";

/** The parts of a host that are the same everywhere. */
export const standardEffects = (): Pick<Host, "now" | "elapsed" | "random" | "sleep"> => ({
  now: () => new Date(),
  elapsed: () => performance.now(),
  random: Math.random,
  sleep(milliseconds) {
    const end = performance.now() + milliseconds;
    try {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
    } catch {
      // A browser's main thread may not block, so it has to spin.
      while (performance.now() < end);
    }
  },
});

/** Of the parts of `Intl`, this one starts fastest by far. */
export const systemLocale = (): string => new Intl.PluralRules().resolvedOptions().locale;

/** The default in a browser: output goes to the console line by line, and there are no files. */
export function consoleHost(): Host {
  let pending = "";
  const flush = (): void => {
    if (pending) console.log(pending);
    pending = "";
  };
  return {
    ...standardEffects(),
    write(text) {
      const lines = (pending + text).split("\n");
      pending = lines.pop()!;
      for (const line of lines) console.log(line);
    },
    flush,
    writeStatus: (text) => console.warn(text.trimEnd()),
    readLine: () => undefined,
    environment: () => undefined,
    locale: systemLocale,
  };
}
