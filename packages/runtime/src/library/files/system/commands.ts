import { builtin } from "../../declare/builtin.js";
import { repeated, string } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { fileNotFound, invalidPath } from "../../../errors/catalogue/files.js";
import { filesOf, processesOf } from "../../../host/capabilities.js";

const NOTHING_RUN = -1;

export const system = builtin(
  {
    name: "system",
    summary: "Runs shell commands one after the other, and returns the last exit code.",
    parameters: [repeated(string("command"))],
    returns: "numeral",
    tableSteps: [{ does: "saves" }],
    indirect: true,
  },
  (rt, commands) => {
    let code = NOTHING_RUN;
    for (const command of commands) {
      if (command.includes("\0")) throw badArgument("command", "text without a zero character", command);
      rt.host.flush?.();
      code = command.trim() === "" ? 0 : processesOf(rt).run(command);
    }
    return code;
  },
);

export const open = builtin(
  {
    name: "open",
    summary: "Opens files or web addresses in their usual applications, without waiting. 0 means success.",
    parameters: [repeated(string("file"))],
    returns: "numeral",
    tableSteps: [{ does: "saves" }],
    indirect: true,
  },
  (rt, targets) => {
    let code = NOTHING_RUN;
    for (const target of targets) {
      const isAddress = /^https?:\/\/[^\0]+$/i.test(target);
      if (!isAddress && !filesOf(rt).info(target)) throw fileNotFound(target);
      code = processesOf(rt).open(isAddress ? target : filesOf(rt).resolve(target));
    }
    return code;
  },
);

function quoteForShell(path: string, keepsWildcards: boolean): string {
  const quote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
  // A name that starts with a hyphen, or might once it is expanded, would be taken for an option.
  const guarded = /^[-*?]/.test(path) ? `./${path}` : path;
  return keepsWildcards && path !== "" ? guarded.replace(/[^*?]+/g, quote) : quote(guarded);
}

/**
 * Windows expands %NAME% even inside quotes, so each percent sign is escaped outside them. So are the backslashes that
 * would stand before a closing quote, and escape it.
 */
function quoteForWindows(path: string): string {
  if (/["\r\n]/.test(path)) throw invalidPath(path);
  const quote = (part: string): string =>
    /^[\p{L}\d_.:*?\\-]*$/u.test(part) ? part : `"${part}"`.replace(/(\\+)"$/, '"$1');
  return path.replace(/^-/, ".\\-").split("%").map(quote).join("^%") || '""';
}

export const quotePath = builtin(
  {
    name: "quote path",
    summary:
      "A path as one safe word of a shell command. Its * and ? stay wildcards, unless a file has that very name.",
    parameters: [string("path")],
    returns: "string",
    tableSteps: [{ does: "saves" }],
    functionOnly: true,
  },
  ({ host: { files } }, path) =>
    files?.separator === "\\"
      ? quoteForWindows(path.replaceAll("/", "\\"))
      : quoteForShell(path.replaceAll("\\", "/"), !files?.info(path)),
);
