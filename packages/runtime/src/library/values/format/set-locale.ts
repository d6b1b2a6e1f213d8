import { builtin } from "../../declare/builtin.js";
import { string } from "../../declare/parameters.js";
import { chooseLocale } from "../../../locale/locales.js";
import { resolveLocale } from "../../../locale/parameters.js";

/** Without a file, this stands in for its namesake, and spares loading the CSV reader. */
export const setLocale = builtin(
  {
    name: "set locale",
    effects: ["reads settings", "changes settings", "uses the world"],
    summary: "Chooses the run's locale.",
    parameters: [string("locale")],
    returns: "nothing",
    standsIn: { argument: 1, unless: "^" },
  },
  (rt, name) => chooseLocale(rt, resolveLocale(rt, name)),
);
