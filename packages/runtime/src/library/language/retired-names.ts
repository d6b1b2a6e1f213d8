/** Names from earlier releases of B4P, with what they are called now. A script's own function of such a name wins. */
export const RETIRED_NAMES: ReadonlyMap<string, string> = new Map([
  ["expression", "calc"],
  ["parameter set", "set"],
  ["set names", "variable names"],
]);
