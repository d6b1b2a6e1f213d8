import { missingMember } from "../errors/catalogue/language.js";
import { isSet, toSet, type Value, type ValueSet } from "../values/value.js";
import { LIMITED_ACCESS } from "./protection.js";
import { toKey, Variable, type Member } from "./variable.js";

/** Somewhere a value can be read and written: a variable, a member or table cells. */
export abstract class Target {
  abstract get(): Value;
  abstract set(value: Value): void;

  /** The value that an assignment operator starts from. */
  current(): Value {
    return this.get();
  }

  /** Fails if its protection forbids passing it for both input and output. */
  permitIo(): void {}

  /** A variable exists from the start of the call that will write to it. */
  prepareOutput(): void {}
}

const flatPath = (keys: ValueSet): ValueSet => (keys.some(isSet) ? keys.flatMap((key) => flatPath(toSet(key))) : keys);

/** A variable or member as the script named it. It need not exist. */
export class Place extends Target {
  constructor(
    readonly root: Variable,
    readonly keys: ValueSet,
  ) {
    super();
  }

  get(): Value {
    const { root, keys } = this;
    return keys.length === 0 ? root.get() : root.at(keys.length === 1 ? keys[0] : keys);
  }

  set(value: Value): void {
    const { root, keys } = this;
    if (keys.length === 0) root.set(value);
    else root.setAt(keys.length === 1 ? keys[0] : keys, value);
  }

  override current(): Value {
    return this.find()?.current() ?? null;
  }

  override prepareOutput(): void {
    this.root.value ??= null;
  }

  override permitIo(): void {
    // A bare member has no protection, and looking for it with `find` would make it a node.
    let member: Member | undefined = this.root;
    for (const key of flatPath(this.keys)) {
      member = member instanceof Variable ? member.resolved().lookup(toKey(key)) : undefined;
    }
    if (member instanceof Variable && !member.isPlain) member.permit("pass for input and output", LIMITED_ACCESS);
  }

  /** The node itself, which may be a reference; undefined if it does not exist. */
  find(): Variable | undefined {
    if (!this.root.exists) return undefined;
    return this.keys.length === 0 ? this.root : this.root.find(this.keys);
  }

  /** The node, or an error that names what is missing. */
  require(): Variable {
    if (!this.root.exists) throw this.root.absence();
    let node = this.root;
    for (const key of flatPath(this.keys)) {
      const next = node.find(key);
      if (!next) throw missingMember(node.label, toKey(key), node.resolved().names());
      node = next;
    }
    return node;
  }

  /** The node, created void if need be. */
  create(): Variable {
    this.root.value ??= null;
    return this.root.ensure(this.keys);
  }
}
