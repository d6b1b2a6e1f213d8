/** Names from earlier releases of B4P, with what they are called now. A script's own function of such a name wins. */
export const RETIRED_NAMES: ReadonlyMap<string, string> = new Map([
  ["clean if numeral", "clean if num"],
  ["clean numeral", "clean num"],
  ["expression", "calc"],
  ["numeral", "num"],
  ["parameter set", "set"],
  ["set names", "variable names"],
  ["smart if numeral", "smart if num"],
  ["smart numeral", "smart num"],
]);
