import type { Runtime } from "../../run/runtime.js";

export interface Progress {
  /** Says how much of the total is finished. Cheap enough to call for every row. */
  update(finished: number): void;
  /** Wipes the line, if one was drawn. */
  done(): void;
}

const SILENT: Progress = { update() {}, done() {} };
/** Below this, an operation ends before a line is worth drawing. */
const SMALLEST_TOTAL = 10_000;
const REDRAW_MILLISECONDS = 250;

/** A percentage on a terminal's standard error, for an operation that turns out to be slow. */
export function progress(rt: Runtime, label: string, total: number): Progress {
  const { host } = rt;
  if (total < SMALLEST_TOTAL || rt.settings.verbose === "quiet" || !host.terminal?.showsProgress) return SILENT;
  let nextCheck = 0;
  let nextDraw = host.elapsed() + REDRAW_MILLISECONDS;
  let isDrawn = false;
  return {
    update(finished) {
      if (finished < nextCheck) return;
      nextCheck = finished + total / 200;
      if (host.elapsed() < nextDraw) return;
      nextDraw = host.elapsed() + REDRAW_MILLISECONDS;
      isDrawn = true;
      host.writeStatus(`\r${label} ${Math.floor((100 * finished) / total)}%\x1b[K\r`);
    },
    done() {
      if (isDrawn) host.writeStatus("\r\x1b[K");
      isDrawn = false;
    },
  };
}
