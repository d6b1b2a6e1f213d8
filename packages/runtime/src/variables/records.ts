// Hot code reads a member with a constant name as a property: `(a.record ?? recordOf(a)).price`.

import type { Value } from "../values/value.js";
import { NO_RECORDS, Variable, type FieldRecord, type Member } from "./variable.js";

/** A larger structure is a dictionary, which a map serves better. */
const MOST_FIELDS = 32;

/** Inherits no property, so any name is safe. Unlike `Object.create(null)`, it keeps V8's fast layout. */
const Blank = ((): new () => FieldRecord => {
  class Members {}
  Object.setPrototypeOf(Members.prototype, null);
  Reflect.deleteProperty(Members.prototype, "constructor");
  return Members as new () => FieldRecord;
})();

const NO_RECORD = new Blank();

/** A structure's members, with the bare ones in `record`. Hot code writes only there, so the map's values go stale. */
class RecordFields extends Map<string, Member> {
  readonly record = new Blank();

  override get(name: string): Member | undefined {
    const value = this.record[name];
    return value === undefined ? super.get(name) : value;
  }

  override set(name: string, member: Member): this {
    const value = member instanceof Variable ? undefined : member;
    if (this.record[name] !== undefined || (value !== undefined && this.size < MOST_FIELDS)) this.record[name] = value;
    return super.set(name, member);
  }

  override delete(name: string): boolean {
    if (this.record[name] !== undefined) this.record[name] = undefined;
    return super.delete(name);
  }

  override values(): MapIterator<Member> {
    this.refresh();
    return super.values();
  }

  override entries(): MapIterator<[string, Member]> {
    this.refresh();
    return super.entries();
  }

  override [Symbol.iterator](): MapIterator<[string, Member]> {
    return this.entries();
  }

  private refresh(): void {
    for (const name of this.keys()) super.set(name, this.get(name)!);
  }
}

function ownRecord(structure: Variable): FieldRecord | undefined {
  const { fields, isPlain } = structure;
  if (!fields || !isPlain) return undefined;
  if (fields instanceof RecordFields) return (structure.record = fields.record);
  if (fields.size > MOST_FIELDS) return undefined;
  const copy = new RecordFields();
  for (const [name, member] of fields) copy.set(name, member);
  structure.fields = copy;
  return (structure.record = copy.record);
}

/** The record of a structure, or with an index of one in an array. Where there can be none, an empty one. */
export function recordOf(holder: Variable, index?: Value): FieldRecord {
  if (index === undefined) return ownRecord(holder) ?? NO_RECORD;
  const item = holder.isPlain && typeof index === "number" ? holder.items[index] : undefined;
  const record = item instanceof Variable ? ownRecord(item) : undefined;
  if (!record) return NO_RECORD;
  if (holder.records === NO_RECORDS) holder.records = [];
  while (holder.records.length < (index as number)) holder.records.push(undefined);
  return (holder.records[index as number] = record);
}
