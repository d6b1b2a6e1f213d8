import { constantString } from "../ir/constants.js";
import type { VariablePlace } from "../ir/nodes.js";
import type { Binding } from "../ir/program.js";
import { VOID, type Type } from "../ir/types.js";

/** The last key, if it is a constant name. The blank name does not count, as it stands in for any other. */
export const fieldOf = ({ keys }: VariablePlace): string | undefined => constantString(keys.at(-1)) || undefined;

/** What the members of each array and structure can hold, at any depth and at any time. */
export class MemberTypes {
  /** Under each constant name, and under undefined for any other key. */
  private readonly stored = new Map<Binding, Map<string | undefined, Type>>();

  /** Of the members called `field`, or else of all. */
  of(binding: Binding, field?: string): Type {
    const types = this.stored.get(binding);
    if (field !== undefined) return VOID | (types?.get(field) ?? 0) | (types?.get(undefined) ?? 0);
    let all = VOID;
    for (const type of types?.values() ?? []) all |= type;
    return all;
  }

  /** True if that is news. */
  add(binding: Binding, field: string | undefined, type: Type): boolean {
    let types = this.stored.get(binding);
    if (!types) this.stored.set(binding, (types = new Map()));
    const known = types.get(field) ?? VOID;
    types.set(field, known | type);
    return (type & ~known) !== 0;
  }
}
