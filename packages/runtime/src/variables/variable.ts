import {
  missingMember,
  missingVariable,
  protectedVariable,
  wrongForm,
  wrongType,
} from "../errors/catalogue/language.js";
import { didYouMean } from "../errors/nearest.js";
import { checkSize, claimMemory } from "../errors/limits.js";
import { compareText } from "../values/code-points.js";
import { isSet, numberIn, stringIn, typeName, type Value } from "../values/value.js";

import { FULL_ACCESS, LIMITED_ACCESS, LOCKED, PROTECTIONS, READ_ONLY, TIGHTLY_LOCKED } from "./protection.js";
import type { Scope } from "./scope.js";

/** A member is a bare value until it needs members, a protection or a reference of its own. */
export type Member = Value | Variable;
export type FieldRecord = Record<string, Value | undefined>;
type Key = number | string;

export interface Mirror {
  /** Brings the variable up to date. */
  refresh(): void;
  /** Checks and applies what is written to it. */
  write?(value: Value): void;
}

const NO_ITEMS: Member[] = [];
const NO_ROWS: Member[][] = [];
export const NO_RECORDS: (FieldRecord | undefined)[] = [];

export function toKey(key: Value): Key {
  const index = numberIn(key);
  const found = index === undefined ? stringIn(key) : Math.round(index);
  if (found === undefined) throw wrongType("A member name or index", "a string or a numeral", key);
  return found;
}

/**
 * A node of a variable tree: a value, plus numbered or named members.
 * The public accessors follow references and obey protections; the fields are the raw state.
 */
export class Variable {
  /** An array's members. Empty for a structure. `rows` and `records` mirror it, so remove members with `removeItems`. */
  items: Member[] = NO_ITEMS;
  /** `items` while none of them is a node and this variable is plain; otherwise empty. Hot code uses it directly. */
  bare: Member[] = NO_ITEMS;
  /** The `bare` of each item while this variable is plain; otherwise empty. Hot code reaches a matrix through it. */
  rows: Member[][] = NO_ROWS;
  /** A structure's members, in no particular order. */
  fields: Map<string, Member> | undefined = undefined;
  /** The bare members of a plain structure, once hot code has asked for them by name. See records.ts. */
  record: FieldRecord | undefined = undefined;
  /** The `record` of each item that hot code has asked for, while this variable is plain. */
  records = NO_RECORDS;
  /** Where a reference leads. */
  target: Variable | undefined = undefined;
  /** Neither a reference nor protected: the one test that the fast paths make. */
  isPlain = true;
  /** The set in `value` has not been handed out, so it may be changed in place. */
  ownsSet = false;
  protection = FULL_ACCESS;
  /** How many references lead here. */
  locks = 0;
  /** How many assignments and calls that are under way will write here. */
  holds = 0;
  /** Ties a system variable to the run's state, by whatever name it is reached. */
  mirror: Mirror | undefined = undefined;
  private sortedNames: string[] | undefined = undefined;
  /** The owner's `rows` lists this node here, or further up if items have been removed since. */
  private rowIndex = -1;

  /** `value` is undefined while a base variable does not exist. */
  constructor(
    public name: string,
    public value: Value | undefined = undefined,
    public owner: Variable | Scope | undefined = undefined,
  ) {
    claimMemory(1);
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  get size(): number {
    return this.fields ? this.fields.size : this.items.length;
  }

  get form(): "simple" | "array" | "structure" | "zero members" {
    if (this.size > 0) return this.fields ? "structure" : "array";
    return this.fields || this.items !== NO_ITEMS ? "zero members" : "simple";
  }

  /** The name as B4P writes it: `a[]`, `a[town,2]`. */
  get label(): string {
    const [name, ...keys] = this.path();
    return `${name}[${keys.join(",")}]`;
  }

  path(): Key[] {
    const { owner } = this;
    return owner instanceof Variable
      ? [...owner.path(), owner.fields ? this.name : owner.items.indexOf(this)]
      : [this.name];
  }

  resolved(): Variable {
    let end = this.target ?? this;
    while (end.target) end = end.target;
    end.mirror?.refresh();
    return end;
  }

  configure(target: Variable | undefined, protection: number): void {
    this.target = target;
    this.protection = protection;
    this.isPlain = !target && protection === FULL_ACCESS;
    this.findBare();
  }

  /** Follows references, then fails if the protection there is `level` or stricter. */
  permit(action: string, level: number): Variable {
    const end = this.resolved();
    const protection = Math.max(this.protection, end.protection);
    if (protection >= level) throw protectedVariable(action, end.label, `it is '${PROTECTIONS[protection]}'`);
    return end;
  }

  /** The value, for a reader that keeps no hold on it. */
  peek(): Value {
    const { value } = this.isPlain ? this : this.permit("read", LOCKED);
    if (value === undefined) throw this.absence();
    return value;
  }

  get(): Value {
    const { value } = this;
    if (!this.isPlain || value === undefined) this.resolved().ownsSet = false;
    else if (!this.ownsSet) return value;
    this.ownsSet = false;
    return this.peek();
  }

  /** The value that an assignment operator starts from; void if there is none yet. */
  current(): Value {
    return this.value === undefined ? null : this.get();
  }

  /** The value, for a loop that works on a copy; undefined if there is none yet. */
  raw(): Value | undefined {
    return this.value === undefined ? undefined : this.get();
  }

  set(value: Value): void {
    const end = this.isPlain ? this : this.permitWrite(value);
    end.value = value;
    end.ownsSet = false;
  }

  /** The set in this variable, ready to be changed in place: copied once, then reused until it is read. */
  ownSet(): Value[] | undefined {
    const end = this.isPlain ? this : this.permit("write", READ_ONLY);
    if (!end.ownsSet) {
      if (!isSet(end.value)) return undefined;
      end.value = end.value.slice();
      end.ownsSet = true;
    }
    return end.value as Value[];
  }

  /** Reads a member. A set is a path, and a structure's member '' stands in for missing names. */
  at(key: Value): Value {
    const isBare = typeof key === "number" && key >>> 0 === key && key < this.bare.length;
    return isBare ? (this.bare[key] as Value) : this.readMember(key);
  }

  /** `at` for a key that is known to be a quoted string. */
  field(name: string): Value {
    const member = this.isPlain ? this.fields?.get(name) : undefined;
    return member !== undefined && typeof member !== "object" ? member : this.readMember(name);
  }

  /** `peek` for a member. */
  peekAt(key: Value): Value {
    const member = this.isPlain && !isSet(key) ? this.lookup(toKey(key)) : undefined;
    return member instanceof Variable ? member.peek() : (member ?? this.readMember(key));
  }

  /** `current` for a member. */
  currentAt(key: Value): Value {
    const member = typeof key === "string" ? this.fields?.get(key) : undefined;
    return this.isPlain && member !== undefined && typeof member !== "object" ? member : this.findCurrent(key);
  }

  private findCurrent(key: Value): Value {
    if (isSet(key))
      return key.length === 0 ? this.current() : (this.find(key.slice(0, -1))?.currentAt(key.at(-1)!) ?? null);
    const member = this.members().lookup(toKey(key)) ?? null;
    return member instanceof Variable ? member.get() : member;
  }

  /** Writes a member, creating it if need be. */
  setAt(key: Value, value: Value): void {
    const { bare } = this;
    if (typeof key === "number" && key >>> 0 === key && key < bare.length) bare[key] = value;
    else if (key === bare.length && key > 0) checkSize("array members", bare.push(value));
    else this.writeMember(key, value);
  }

  /** An existing member as a node, to read deeper. */
  child(key: Value): Variable {
    const known = this.plainChild(key);
    if (known) return known;
    if (isSet(key)) return key.reduce<Variable>((node, part) => node.child(part), this);
    const parent = this.members();
    return parent.nodeAt(parent.existingKey(toKey(key)));
  }

  /** A member as a node, created if need be, to write deeper. */
  ensure(key: Value): Variable {
    const known = this.plainChild(key);
    if (known) return known;
    if (isSet(key)) return key.reduce<Variable>((node, part) => node.ensure(part), this);
    const parent = this.members();
    const plainKey = toKey(key);
    if (parent.lookup(plainKey) === undefined) parent.insert(plainKey, null);
    return parent.nodeAt(plainKey);
  }

  /** A member as a node, or undefined. Default members do not count. */
  find(key: Value): Variable | undefined {
    if (isSet(key)) return key.reduce<Variable | undefined>((node, part) => node?.find(part), this);
    const parent = this.resolved();
    const plainKey = toKey(key);
    return parent.lookup(plainKey) === undefined ? undefined : parent.nodeAt(plainKey);
  }

  /** A structure's member names in order; sorted only when somebody asks. */
  names(): readonly string[] {
    return (this.sortedNames ??= this.fields ? [...this.fields.keys()].sort(compareText) : []);
  }

  /** Every member as a node, in order. */
  children(): Variable[] {
    return Array.from({ length: this.size }, (_, index) => this.nodeAt(index));
  }

  /** Replaces all members, unchecked. An array makes this an array, a map a structure, nothing a simple variable. */
  replaceMembers(members?: Member[] | Map<string, Member>): void {
    this.value ??= null;
    this.items = Array.isArray(members) ? members : NO_ITEMS;
    this.fields = members instanceof Map ? members : undefined;
    this.sortedNames = undefined;
    this.findBare();
  }

  removeField(name: string): void {
    this.fields?.delete(name);
    this.sortedNames = undefined;
  }

  lookup(key: Key): Member | undefined {
    if (typeof key === "string") return this.fields?.get(key);
    if (!this.fields) return this.items.at(key);
    const name = this.names().at(key);
    return name === undefined ? undefined : this.fields.get(name);
  }

  absence(): Error {
    const { name, owner } = this;
    // Optimised code makes its globals known only as it unwinds, so the hint is worked out when it is read.
    const hint = (): string | undefined =>
      didYouMean(name, owner instanceof Variable ? [] : (owner?.visibleNames() ?? []));
    return Object.defineProperty(missingVariable(name), "hint", { get: hint, enumerable: true });
  }

  private plainChild(key: Value): Variable | undefined {
    const isItem = typeof key === "number" && key >>> 0 === key && key < this.items.length;
    const member = isItem ? this.items[key] : typeof key === "string" ? this.fields?.get(key) : undefined;
    return this.isPlain && member instanceof Variable ? member : undefined;
  }

  private findBare(): void {
    this.rows = NO_ROWS;
    this.record = undefined;
    this.records = NO_RECORDS;
    const items = this.isPlain ? this.items : NO_ITEMS;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (item instanceof Variable) this.listRow(item, index);
    }
    this.setBare(this.isPlain && this.rows === NO_ROWS ? this.items : NO_ITEMS);
  }

  private setBare(bare: Member[]): void {
    const { owner } = this;
    this.bare = bare;
    if (this.rowIndex < 0 || !(owner instanceof Variable) || owner.rows === NO_ROWS) return;
    this.rowIndex = owner.items.lastIndexOf(this, this.rowIndex);
    if (this.rowIndex < 0) return;
    owner.rows[this.rowIndex] = bare;
    if (this.rowIndex < owner.records.length) owner.records[this.rowIndex] = this.record;
  }

  private listRow(node: Variable, index: number): void {
    if (this.rows === NO_ROWS) this.rows = [];
    while (this.rows.length < index) this.rows.push(NO_ITEMS);
    this.rows[index] = node.bare;
    node.rowIndex = index;
  }

  private members(): Variable {
    return this.isPlain ? this : this.permit("use the members of", TIGHTLY_LOCKED);
  }

  private permitWrite(value: Value): Variable {
    const end = this.permit("write", READ_ONLY);
    const type = typeName(end.value ?? null);
    if (end.protection === LIMITED_ACCESS && type !== typeName(value)) {
      throw protectedVariable(`write a ${typeName(value)} to`, end.label, `it is 'limited access' and a ${type}`);
    }
    end.mirror?.write?.(value);
    return end;
  }

  private existingKey(key: Key): Key {
    if (this.lookup(key) !== undefined) return key;
    if (typeof key === "string" && this.fields?.has("")) return "";
    throw this.exists ? missingMember(this.label, key, this.names()) : this.absence();
  }

  private readMember(key: Value): Value {
    if (isSet(key)) return key.length === 0 ? this.get() : this.child(key.slice(0, -1)).at(key.at(-1)!);
    const parent = this.members();
    const plainKey = toKey(key);
    const member = parent.lookup(plainKey) ?? parent.lookup(parent.existingKey(plainKey)) ?? null;
    return member instanceof Variable ? member.get() : member;
  }

  private writeMember(key: Value, value: Value): void {
    const field = typeof key === "string" && this.isPlain ? this.fields?.get(key) : undefined;
    if (field !== undefined && typeof field !== "object") return void this.fields!.set(key as string, value);
    if (isSet(key)) return key.length === 0 ? this.set(value) : this.ensure(key.slice(0, -1)).setAt(key.at(-1)!, value);
    const parent = this.members();
    const plainKey = toKey(key);
    const member = parent.lookup(plainKey);
    if (member instanceof Variable) member.set(value);
    else if (member === undefined) parent.insert(plainKey, value);
    else parent.store(plainKey, value);
  }

  private store(key: Key, member: Member): void {
    if (typeof key === "string") this.fields!.set(key, member);
    else if (this.fields) this.fields.set(this.names().at(key)!, member);
    else this.items[key < 0 ? key + this.items.length : key] = member;
  }

  private nodeAt(key: Key): Variable {
    const member = this.lookup(key)!;
    if (member instanceof Variable) return member;
    const node = new Variable(
      typeof key === "string" ? key : (this.fields && this.names().at(key)) || "",
      member,
      this,
    );
    this.store(key, node);
    this.setBare(NO_ITEMS);
    if (typeof key === "number" && this.isPlain && !this.fields) this.listRow(node, key < 0 ? key + this.size : key);
    return node;
  }

  private insert(key: Key, value: Value): void {
    if (!this.isPlain) this.permit("add a member to", LIMITED_ACCESS);
    if (typeof key === "string") {
      if (this.items.length > 0) throw wrongForm(this.label, `is an array, so it cannot have a member '${key}'`);
      if (!this.fields) this.replaceMembers(new Map());
      // A map that is full moves to a table twice as large.
      const { size } = this.fields!;
      claimMemory(size & (size - 1) ? 1 : 4 * size);
      this.fields!.set(key, value);
      this.sortedNames = undefined;
      return;
    }
    if (key < 0 || this.fields?.size) throw missingMember(this.label, key, []);
    claimMemory(checkSize("array members", key + 1) - this.items.length);
    if (this.items === NO_ITEMS) this.replaceMembers([]);
    while (this.items.length < key) this.items.push(null);
    this.items.push(value);
  }
}
