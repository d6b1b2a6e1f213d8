import { compareText } from "./code-points.js";
import { B4PDate } from "./date.js";
import { isSet, isVoid, numberIn, stringIn, typeName, type TypeName, type Value } from "./value.js";

const TYPE_RANK: Record<TypeName, number> = { void: 0, boolean: 1, numeral: 2, date: 3, string: 4, set: 5 };

const orderParts = (left: number | undefined, right: number | undefined): number =>
  left === right ? 0 : (left ?? -Infinity) - (right ?? -Infinity);

/** The total order that sorting uses: void, booleans, numerals, dates, strings, sets. */
export function compareValues(left: Value, right: Value): number {
  if (typeof left === "number" && typeof right === "number") return left - right;
  const rank = TYPE_RANK[typeName(left)] - TYPE_RANK[typeName(right)];
  if (rank !== 0 || isVoid(left)) return rank;
  if (isSet(left) && isSet(right)) {
    for (let index = 0; index < left.length && index < right.length; index++) {
      const order = compareValues(left[index], right[index]);
      if (order !== 0) return order;
    }
    return left.length - right.length;
  }
  if (left instanceof B4PDate && right instanceof B4PDate) {
    return orderParts(left.day, right.day) || orderParts(left.seconds, right.seconds);
  }
  const text = stringIn(left);
  if (text !== undefined) return compareText(text, stringIn(right)!);
  return (numberIn(left) ?? Number(left)) - (numberIn(right) ?? Number(right));
}

/** A `Map` key that two values share exactly when they are strictly equal (`==`). */
export function valueKey(value: Value): string | number | boolean | null {
  if (isVoid(value)) return null;
  if (typeof value === "boolean") return value;
  if (isSet(value)) return `{${JSON.stringify(value.map(valueKey))}`;
  if (value instanceof B4PDate) return `@${value.day} ${value.seconds}`;
  return numberIn(value) ?? `'${stringIn(value)}`;
}

/** The first position in an ascending list whose number is not below `wanted`, or its length. */
export function firstAtLeast(ascending: ArrayLike<number>, wanted: number, start = 0, end = ascending.length): number {
  let low = start;
  for (let high = end; low < high;) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The number that sorting would put at this position, found by Hoare's selection, which rearranges the list. */
export function nthSmallest(numbers: Float64Array, position: number): number {
  if (numbers.includes(NaN)) return numbers.sort()[position];
  for (let low = 0, high = numbers.length - 1, rounds = 0; low < high; rounds++) {
    // Some orders defeat any fixed choice of pivot.
    if (rounds > 64) return numbers.sort()[position];
    const pivot = numbers[position];
    let left = low;
    let right = high;
    while (left <= right) {
      while (numbers[left] < pivot) left++;
      while (numbers[right] > pivot) right--;
      if (left > right) break;
      const kept = numbers[left];
      numbers[left++] = numbers[right];
      numbers[right--] = kept;
    }
    if (right < position) low = left;
    if (position < left) high = right;
  }
  return numbers[position];
}
