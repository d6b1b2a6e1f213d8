import { currentPrompt, promptSource } from "../../../host/console/prompt.js";
import { carriedCompiler } from "../../../run/carried-compiler.js";
import { builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { defaultSettings } from "../../../run/settings.js";
import { toText } from "../../../values/text.js";
import type { Value } from "../../../values/value.js";

export const prompt = builtin(
  {
    name: "prompt",
    summary: "The interactive prompt; a string with an expression sets it, and a blank one resets it.",
    parameters: [optional(string("expression"))],
    returns: "string",
    reaches: "code",
  },
  (rt, code) => {
    if (code === undefined) return currentPrompt(rt);
    const piece = code === "" ? undefined : carriedCompiler(rt, code).piece("expression", code);
    const compute = piece && ((): string => toText(piece() as Value));
    rt.settings.prompt = compute?.() ?? defaultSettings().prompt;
    rt.state(promptSource).compute = compute;
    return rt.settings.prompt;
  },
);
