import { invalidRange } from "../errors/catalogue/language.js";
import { checkNewSet, claimMemory } from "../errors/limits.js";
import { B4PDate } from "../values/date.js";
import { describeValue } from "../values/text.js";
import { numberIn, stringIn, withSubtypeOf, type Value } from "../values/value.js";
import { expectNumber } from "./expect.js";

/** Lets `{0..0.1..0.3}` reach its end despite binary fractions. */
const STEP_TOLERANCE = 1e-9;
const ONE_HOUR = 3600;

/** `ends` are the first, perhaps the second, and the last value. */
function steps(ends: readonly number[], defaultStep = 1): number[] {
  const first = ends[0];
  const step = ends.length === 3 ? ends[1] - first : defaultStep;
  if (step === 0) throw invalidRange("its second value must differ from its first");
  const count = checkNewSet(Math.floor((ends.at(-1)! - first) / step + STEP_TOLERANCE) + 1);
  const numbers: number[] = [];
  for (let index = 0; index < count; index++) numbers.push(first + index * step);
  return numbers;
}

/** Dates and strings take several times the memory of the numbers that they are made from. */
const objectsFrom = <Item, Made>(items: readonly Item[], make: (item: Item) => Made): Made[] =>
  items.map((item) => (claimMemory(1), make(item)));

const allSame = (values: readonly unknown[]): boolean => values.every((value) => value === values[0]);

function dateRange(ends: readonly B4PDate[]): Value[] {
  const days = ends.map((end) => end.day);
  const times = ends.map((end) => end.seconds);
  const isDefined = (part: number | undefined): part is number => part !== undefined;
  if (days.every(isDefined) && allSame(times)) return objectsFrom(steps(days), (day) => new B4PDate(day, times[0]));
  if (times.every(isDefined) && allSame(days))
    return objectsFrom(steps(times, ONE_HOUR), (time) => new B4PDate(days[0], time));
  throw invalidRange("either the dates or the times may differ, but not both");
}

/** The one position at which equally long lists differ; -1 if there is none or there are several. */
function onlyDifference(lists: readonly (readonly string[])[]): number {
  if (!allSame(lists.map((list) => list.length))) return -1;
  const differing = lists[0].flatMap((_, at) => (allSame(lists.map((list) => list[at])) ? [] : [at]));
  return differing.length === 1 ? differing[0] : -1;
}

function textRange(ends: readonly string[]): string[] {
  if (ends.length === 2 && allSame(ends)) return [ends[0]];
  // Splitting on a captured group puts the runs of digits at the odd positions.
  const words = ends.map((end) => end.split(/(\d{1,8})/));
  const word = onlyDifference(words);
  if (word % 2 === 1) {
    const digits = words.map((parts) => parts[word]);
    const width = Math.min(...digits.map((run) => run.length));
    return objectsFrom(steps(digits.map(Number)), (number) =>
      words[0].with(word, `${number}`.padStart(width, "0")).join(""),
    );
  }
  const characters = ends.map((end) => [...end]);
  const at = onlyDifference(characters);
  if (at < 0) throw invalidRange("its strings may differ in one character or one number only");
  const codes = steps(characters.map((list) => list[at].codePointAt(0)!));
  return codes.map((code) => characters[0].with(at, String.fromCodePoint(code)).join(""));
}

/** `{first..last}` or `{first..second..last}` */
export function range(...ends: Value[]): Value[] {
  const numbers = ends.map(numberIn);
  if (numbers.every((number) => number !== undefined)) return steps(numbers);
  const texts = ends.map(stringIn);
  if (texts.every((text) => text !== undefined))
    return objectsFrom(textRange(texts), (text) => withSubtypeOf(ends[0], text));
  if (ends.every((end) => end instanceof B4PDate)) return dateRange(ends);
  throw invalidRange(`it cannot run from ${ends.map(describeValue).join(" to ")}`);
}

/** `{count: value}` */
export function copies(count: Value, value: Value): Value[] {
  const length = checkNewSet(Math.round(expectNumber(count, "A repetition count")));
  const elements: Value[] = [];
  for (let index = 0; index < length; index++) elements.push(value);
  return elements;
}
