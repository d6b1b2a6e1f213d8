import { dateIn } from "../shared/calendar/parameters.js";
import { decodeKey } from "../../../host/console/keys.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { inputType, numeral, optional, SEES_NOTHING, string } from "../../declare/parameters.js";
import type { Runtime } from "../../../run/runtime.js";
import { calendarDay, localDateTime, type B4PDate } from "../../../values/date.js";

const UNITS = [
  ["days", 86_400],
  ["hours", 3600],
  ["minutes", 60],
] as const;

/** By the machine's clock, so across a change to or from daylight saving too. */
function secondsUntil(rt: Runtime, { day, seconds }: B4PDate): number {
  if (day === undefined && seconds === undefined) return 0;
  const instant = rt.host.now();
  const now = localDateTime(instant);
  const target = calendarDay(day ?? now.day! + (seconds! < now.seconds! ? 1 : 0));
  return (new Date(target.year, target.month - 1, target.day, 0, 0, seconds ?? 0).getTime() - instant.getTime()) / 1000;
}

/** Received as the seconds from now. */
const moment = inputType(
  "a date or a string",
  (value, rt) => {
    const date = dateIn(value, rt);
    return date && secondsUntil(rt, date);
  },
  SEES_NOTHING,
);

function describeWait(seconds: number): string {
  const [unit, size] = UNITS.find(([, length]) => seconds > length) ?? ["seconds", 1];
  return `Waiting for ${Math.ceil(seconds / size)} ${unit} ...`;
}

/** The key that cut the pause short, if one did. */
function pause({ host }: Runtime, milliseconds: number, listens: boolean): string {
  host.flush?.();
  if (listens && host.terminal?.takesInput) return decodeKey(host.terminal.readKey(milliseconds) ?? "");
  host.sleep(milliseconds);
  return "";
}

function countDown(rt: Runtime, seconds: number, prompt: string, listens: boolean): string {
  const show = (text: string): void => rt.host.writeStatus(`\r${prompt && `${prompt.trimEnd()} `}${text}\x1b[K`);
  const end = rt.host.elapsed() + seconds * 1000;
  let key = "";
  for (let rest = seconds * 1000; rest > 0 && !key; rest = end - rt.host.elapsed()) {
    show(describeWait(rest / 1000));
    key = pause(rt, rest % 1000 || 1000, listens);
  }
  show("Waiting done");
  rt.host.writeStatus("\n");
  return key;
}

/** The name says how: "wait" ends at a key, "until" takes a date, and "countdown" shows the time that is left. */
function pauser(name: string): Builtin {
  const [listens, isUntil, countsDown] = ["wait", "until", "countdown"].map((word) => name.includes(word));
  const length = isUntil ? "until a date or time" : "for a number of seconds";
  return builtin(
    {
      name,
      summary: `Pauses ${length}${countsDown ? " with a countdown" : ""}${listens ? ", or until a key, which it gives" : ""}.`,
      parameters: [isUntil ? moment("until") : numeral("seconds"), optional(string("prompt"), "")],
      returns: "string",
    },
    (rt, seconds, prompt) => {
      if (countsDown && rt.host.terminal?.showsProgress) return countDown(rt, seconds, prompt, listens);
      if (prompt) rt.output.print(`${prompt}\n`);
      return pause(rt, Math.max(0, seconds * 1000), listens);
    },
  );
}

export const sleep = pauser("sleep");
export const sleepCountdown = pauser("sleep countdown");
export const sleepUntil = pauser("sleep until");
export const sleepUntilCountdown = pauser("sleep until countdown");
export const wait = pauser("wait");
export const waitCountdown = pauser("wait countdown");
export const waitUntil = pauser("wait until");
export const waitUntilCountdown = pauser("wait until countdown");
