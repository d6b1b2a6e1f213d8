import { builtin, type Builtin } from "../../declare/builtin.js";

interface Watch {
  /** Milliseconds counted up to `since`. */
  counted: number;
  /** Undefined while it stands still. */
  since?: number;
}

const watchOfRun = (): Watch => ({ counted: 0 });

function button(name: string, action: string, press: { resets?: boolean; runs?: boolean }): Builtin {
  const summary = `The stopwatch's milliseconds${action}.`;
  return builtin({ name: `watch ${name}`, summary, parameters: [], returns: "numeral" }, (rt) => {
    const watch = rt.state(watchOfRun);
    const now = rt.host.elapsed();
    const reading = watch.counted + now - (watch.since ?? now);
    watch.counted = press.resets ? 0 : reading;
    watch.since = (press.runs ?? watch.since !== undefined) ? now : undefined;
    return Math.round(reading);
  });
}

export const watchStart = button("start", ", before it starts again from 0", { resets: true, runs: true });
export const watchStop = button("stop", ", as it stops", { runs: false });
export const watchContinue = button("continue", ", as it runs on", { runs: true });
export const watchReset = button("reset", ", before it returns to 0", { resets: true });
export const watchRead = button("read", "", {});
