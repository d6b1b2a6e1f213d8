import { wrongType } from "../errors/catalogue/language.js";
import { expectNumber, expectString } from "../operators/expect.js";
import { codePoints } from "../values/code-points.js";
import { isSet, isVoid, stringIn, type Value, type ValueSet } from "../values/value.js";
import type { Place } from "../variables/place.js";
import { TIGHTLY_LOCKED } from "../variables/protection.js";
import type { Variable } from "../variables/variable.js";

export const rounds = (count: Value): number => Math.round(expectNumber(count, "The number of repetitions"));

export function elementsOf(value: Value): ValueSet {
  if (isSet(value)) return value;
  if (stringIn(value) === undefined) throw wrongType("What 'for all' goes through", "a set or a string", value);
  return [value];
}

export const charactersOf = (value: Value): string | readonly string[] =>
  codePoints(expectString(value, "What 'for all characters' goes through"));

class MemberLoop {
  index = -1;
  value: Value = null;
  name = "# Array Member #";

  constructor(
    private readonly variable: Variable | undefined,
    private readonly skipsVoid: boolean,
  ) {}

  next(): boolean {
    const { variable } = this;
    while (variable && ++this.index < variable.size) {
      if (variable.fields) this.name = variable.names()[this.index];
      this.value = variable.fields ? variable.field(this.name) : variable.at(this.index);
      if (!isVoid(this.value) || !this.skipsVoid) return true;
    }
    return false;
  }
}

const readable = (variable: Variable | undefined): Variable | undefined =>
  variable?.permit("use the members of", TIGHTLY_LOCKED);

export const allMembers = (place: Place): MemberLoop => new MemberLoop(readable(place.require()), false);
export const existingMembers = (place: Place): MemberLoop => new MemberLoop(readable(place.find()), false);
export const validMembers = (place: Place): MemberLoop => new MemberLoop(readable(place.find()), true);
