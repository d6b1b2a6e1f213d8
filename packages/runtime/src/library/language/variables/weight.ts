import { builtin } from "../../declare/builtin.js";
import { oneOf, optional } from "../../declare/parameters.js";
import type { Place } from "../../../variables/place.js";
import { membersOf } from "../../../variables/removal.js";
import { Variable, type Member } from "../../../variables/variable.js";
import { tree } from "./shared.js";
import { isVoid } from "../../../values/value.js";

const COUNTED = optional(
  oneOf("option", ["all", "valid", "members", "valid members", "leaves", "valid leaves"]),
  "all",
);

/** How many variables the option counts on each level of the tree. */
function profile(place: Place, option: string): number[] {
  const isCounted = (member: Member): boolean => {
    const node = member instanceof Variable ? member : undefined;
    if (option.includes("leaves") && node?.size) return false;
    return !option.includes("valid") || !isVoid(node ? node.resolved().value : member);
  };
  const counts: number[] = [];
  for (let level: Member[] = [place.require().resolved()]; level.length > 0;) {
    counts.push(counts.length === 0 && option.includes("members") ? 0 : level.filter(isCounted).length);
    level = level.flatMap((member) => (member instanceof Variable ? [...membersOf(member)] : []));
  }
  return counts;
}

export const weight = builtin(
  {
    name: "weight",
    summary: "The number of variables in a tree.",
    parameters: [tree("shows"), COUNTED],
    returns: "numeral",
    functionOnly: true,
  },
  (_rt, place, option) => profile(place, option).reduce((total, count) => total + count),
);

export const weightProfile = builtin(
  {
    name: "weight profile",
    summary: "The number of variables on each level of a tree.",
    parameters: [tree("shows"), COUNTED],
    returns: "set",
    functionOnly: true,
  },
  (_rt, place, option) => profile(place, option),
);

export const depth = builtin(
  {
    name: "depth",
    summary: "The number of levels in a tree; 1 for a simple variable.",
    parameters: [tree("shows")],
    returns: "numeral",
    functionOnly: true,
  },
  (_rt, place) => profile(place, "all").length,
);
