import { builtin } from "../../declare/builtin.js";
import { integer, numeral, oneOf, optional } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { checkSize } from "../../../errors/limits.js";
import type { Runtime } from "../../../run/runtime.js";

const below = (rt: Runtime, count: number): number => Math.floor(rt.host.random() * count);

export const random = builtin(
  {
    name: "random",
    effects: ["uses the world"],
    summary: "A random whole number between two bounds, both included; the second is 0 unless given.",
    parameters: [integer("bound"), optional(integer("other bound"), 0)],
    returns: "numeral",
    functionOnly: true,
    vectorised: 2,
  },
  (rt, bound, other) => Math.min(bound, other) + below(rt, Math.abs(bound - other) + 1),
);

/** Hands out units of 1, and then the fraction that remains, each to an element picked at random. */
function scatter(rt: Runtime, amount: number, count: number): number[] {
  checkSize("units to distribute at random", amount);
  const shares = new Array<number>(count).fill(0);
  for (let rest = amount; rest > 0; rest--) shares[below(rt, count)] += Math.min(1, rest);
  return shares;
}

function dealInRows(amount: number, count: number): number[] {
  const fullRows = Math.floor(amount / count);
  const lastRow = amount - fullRows * count;
  return Array.from({ length: count }, (_, index) => fullRows + Math.max(0, Math.min(1, lastRow - index)));
}

function shuffle(rt: Runtime, shares: number[]): number[] {
  for (let index = shares.length - 1; index > 0; index--) {
    const other = below(rt, index + 1);
    [shares[index], shares[other]] = [shares[other], shares[index]];
  }
  return shares;
}

export const distributeAmount = builtin(
  {
    name: "distribute amount",
    effects: ["uses the world"],
    summary: "Splits an amount into a set of shares: evenly, unit by unit in turn, or at random.",
    parameters: [
      numeral("amount"),
      integer("count"),
      optional(oneOf("rule", ["even", "row wise", "random", "row wise random"]), "even"),
    ],
    returns: "set",
    functionOnly: true,
  },
  (rt, amount, count, rule) => {
    if (count < 1) throw badArgument("count", "1 or more", count);
    checkSize("set elements", count);
    if (rule === "even") return new Array<number>(count).fill(amount / count);
    const shares = rule === "random" ? scatter(rt, Math.abs(amount), count) : dealInRows(Math.abs(amount), count);
    return (rule === "row wise random" ? shuffle(rt, shares) : shares).map((share) => (amount < 0 ? 0 - share : share));
  },
);
