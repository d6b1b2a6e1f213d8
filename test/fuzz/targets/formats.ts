import { B4PDate, BLANK_DATE } from "@b4pjs/runtime/values/date.js";
import { call, newRuntime, type Target } from "../case.js";
import { mutateText } from "../mutate.js";
import { LOCALES } from "./dates.js";

const SAMPLES = [
  "#,##0.00",
  "0.0%;(0.0%);'none'",
  "0.00E+00",
  "$ #,##0,,",
  "YYYY-MM-DD hh:mm:ss",
  "DDDD, D. MMMM YY h:mm AM/PM",
  "#<10",
  "[Red]0;\\-0",
];
const PARTS = [
  ..."0#?.,;%‰$+-()[]<>{}'\"\\_*@^&|/: EeYyMmDdHhSsWwQqAaPpLlCc\0😀",
  ...[
    "000",
    "###",
    "YYYY",
    "MMM",
    "MMMMM",
    "DDD",
    "AM/PM",
    "E-0",
    "5",
    "12",
    "999999999999",
    "0".repeat(120),
    "__proto__",
  ],
];
const VALUES = [
  ...[0, -0, 1, -1, 0.5, 0.9999, 1234567.891, -1e-7, 1e21, 1.7e308, 5e-324, "", "text", "a😀", true, null, [1, ["a"]]],
  ...[BLANK_DATE, new B4PDate(19_782, 27_000), new B4PDate(-719_528, undefined), new B4PDate(undefined, 86_399)],
];

export const formats: Target = (random) => {
  const { below, list, pick } = random;
  const template = below(2) ? mutateText(pick(SAMPLES), PARTS, random) : list(below(10), () => pick(PARTS)).join("");
  const options = [pick([...LOCALES, "local", ""]), pick(PARTS)].slice(0, below(3));
  return {
    input: JSON.stringify([template, ...options]),
    check() {
      const rt = newRuntime();
      for (const value of VALUES) call(rt, "str", value, template, ...options);
      for (const reader of ["num", "clean num", "smart num", "best type"]) call(rt, reader, template);
    },
  };
};
