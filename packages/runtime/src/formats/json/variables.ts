import { tooDeep } from "../../errors/catalogue/language.js";
import { MAX_NESTING } from "../../errors/limits.js";
import { isVoid, type Value } from "../../values/value.js";
import { TIGHTLY_LOCKED } from "../../variables/protection.js";
import { Variable, type Member } from "../../variables/variable.js";
import { JsonContainer, type Json, type JsonScalar } from "./parse.js";
import { fromJson, toJson } from "./values.js";

// JSON has no place for the value of a node with members, so such a node is written as the pair [ value,members].
// An array that only looks like a pair is told apart by the line break after its bracket.

/** The node's own value and its members. `readsPairs` is the format 'JSON B4P'. */
function split(json: Json, readsPairs: boolean, isRoot: boolean): [Value, JsonContainer?] {
  if (!(json instanceof JsonContainer)) return [fromJson(json)];
  const { names, values, opensBlock } = json;
  const [first, second] = values;
  if (!readsPairs || names || opensBlock || first instanceof JsonContainer) return [null, json];
  if (values.length === 2 && second instanceof JsonContainer) return [fromJson(first as JsonScalar), second];
  return values.length === 1 && isRoot ? [fromJson(first as JsonScalar)] : [null, json];
}

function addMembers(node: Variable, { names, values }: JsonContainer, readsPairs: boolean): Variable {
  const members = values.map((json, index): Member => {
    const [value, inner] = split(json, readsPairs, false);
    return inner ? addMembers(new Variable(names?.[index] ?? "", value, node), inner, readsPairs) : value;
  });
  node.replaceMembers(names ? new Map(names.map((name, index) => [name, members[index]])) : members);
  return node;
}

/** `node` must have no members. */
export function fillVariable(node: Variable, json: Json, readsPairs: boolean): void {
  const [value, members] = split(json, readsPairs, true);
  node.set(value);
  if (members) addMembers(node, members, readsPairs);
}

const hasMembers = (member: Member | undefined): member is Variable =>
  member instanceof Variable && member.resolved().form !== "simple";
const valueOf = (member: Member): Value => (member instanceof Variable ? member.get() : member);

export function variableToJson(root: Variable, isCompact: boolean): string {
  const newLine = (depth: number): string => (isCompact ? "" : `\n${"  ".repeat(depth)}`);

  function members(variable: Variable, depth: number): string {
    if (depth > MAX_NESTING) throw tooDeep();
    const node = variable.permit("use the members of", TIGHTLY_LOCKED);
    const { fields, items } = node;
    if (node.size === 0) return fields ? "{}" : "[]";
    if (fields) {
      const lines = node.names().map((name) => {
        const text = member(fields.get(name)!, depth + 1);
        return newLine(depth + 1) + JSON.stringify(name) + (isCompact ? ":" : text[0] === "\n" ? " :" : " : ") + text;
      });
      return `{${lines.join(",")}${newLine(depth)}}`;
    }
    const lines = items.map((item) => member(item, depth + 1));
    const looksLikePair =
      !hasMembers(items[0]) && (items.length === 2 ? hasMembers(items[1]) : items.length + depth === 1);
    const body = lines.map((text) => (text[0] === "\n" ? text : newLine(depth + 1) + text)).join(",");
    return `[${isCompact && looksLikePair ? "\n" : ""}${body}${newLine(depth)}]`;
  }

  function member(node: Member, depth: number): string {
    const value = valueOf(node);
    if (!hasMembers(node)) return toJson(value);
    if (isVoid(value)) return members(node, depth);
    return `${newLine(depth)}[${isCompact ? "" : " "}${toJson(value)},${members(node, depth + 1)}${newLine(depth + 1)}]`;
  }

  const text = member(root, 0);
  return hasMembers(root) ? text : `[${isCompact ? "" : " "}${text}]`;
}
