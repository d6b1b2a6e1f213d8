import { toText } from "@b4pjs/runtime/values/text.js";
import * as assert from "uvu/assert";
import { call, newRuntime, type Target } from "../case.js";
import { mutateText } from "../mutate.js";

export const LOCALES = ["en_US", "de_CH", "de_DE", "fr_FR", "en_GB", "ja_JP", "ru_RU", "hi_IN"];

const SAMPLES = [
  "2024-02-29",
  "29.2.24 7:30",
  "2/29/2024 11:59:59 PM",
  "Thursday, 29th February 2024",
  "1. März 99",
  "20240229",
  "2024-02-29T07:30:00.5+01:00",
  "12:00 am",
  "today",
  "Dec 2024",
];
const PARTS = [
  ..."0 00 1 12 13 24 31 32 59 60 99 0000 1900 9999 10000 99999999 999999999999999999999".split(" "),
  ..."Jan february Mär août Mon AM pm T Z th now yesterday tomorrow 年 月 constructor __proto__".split(" "),
  ...".-/:,'+  \t\0😀٣İ",
];
const READERS = [
  "pure date",
  "date time",
  "time",
  "pure time",
  "date inside",
  "full time inside",
  "year",
  "week",
  "weekday",
  "serial date",
];

export const dates: Target = (random) => {
  const { below, list, pick } = random;
  const text = below(3)
    ? mutateText(pick(SAMPLES), PARTS, random)
    : list(below(9), () => pick(PARTS) + pick(["", ..." .-:/"])).join("");
  const locale = pick(LOCALES);
  return {
    input: `${locale}: ${JSON.stringify(text)}`,
    check() {
      const rt = newRuntime({ environment: { LANG: locale } });
      for (const reader of READERS) call(rt, reader, text);
      const date = call(rt, "date", text);
      if (date) assert.equal(call(rt, "date", toText(date)), date, "a date does not read back as itself");
    },
  };
};
