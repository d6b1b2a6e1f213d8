import { noClipboard } from "../../../errors/catalogue/warnings.js";
import { builtin } from "../../declare/builtin.js";
import { optional, printed } from "../../declare/parameters.js";
import { processesOf } from "../../../host/capabilities.js";

export const clipboard = builtin(
  {
    name: "clipboard",
    summary: "Copies a value to the system's clipboard, or without one gives the text that is there.",
    parameters: [optional(printed("value"))],
    returns: "string",
  },
  (rt, text) => {
    const result = processesOf(rt).clipboard?.(text);
    if (result === undefined) rt.warn(noClipboard());
    return result ?? "";
  },
);
