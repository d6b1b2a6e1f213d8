import { VERSION } from "@b4pjs/runtime/run/version.js";
import yargs from "yargs";
import { optional } from "../optional.js";
import { expandWildcards } from "../wildcards.js";
import { buildCommand, type BuildOptions } from "./build.js";
import { functionsCommand } from "./functions.js";

const FILES = { type: "string", array: true, demandOption: true } as const;
const flag = (describe: string): { type: "boolean"; describe: string } => ({ type: "boolean", describe });
/** Of an option that is given twice, the later one counts. */
const last = <Choice>(given: Choice | Choice[]): Choice => (Array.isArray(given) ? given.at(-1)! : given);
const OPTIMIZE = { ...flag("Use --no-optimize for the general form of the code"), default: true };
const IGNORE_WARNING = {
  type: "string",
  requiresArg: true,
  describe: "Turn off warnings by code, as in W530,L101",
} as const;

const RUN_OPTIONS = {
  quiet: { ...flag("No status lines or progress (also -w)"), alias: "q" },
  d: flag("Stay in the current directory instead of the program's"),
  c: flag("No colours, cursor movement, progress or line editing"),
  i: flag("Start the interactive mode instead"),
  x: flag("Accepted as in B4P; there is no closing prompt to skip"),
  formulas: flag("Save text that starts with = as formulas in workbooks"),
  "guard-csv": flag("Neutralise formula-like text in saved CSV files"),
  "fail-on-warning": flag("End with an error at the first warning"),
  "ignore-warning": IGNORE_WARNING,
  report: { type: "string", describe: "Write a JSON record of the run to this file" } as const,
  optimize: OPTIMIZE,
};

export async function dispatch(words: readonly string[]): Promise<void> {
  await yargs(words)
    .scriptName("b4pjs")
    .usage("Compiles B4P programs to JavaScript modules.\n\n$0 <file> [args..] is short for $0 run.")
    .command("run <file> [args..]", "Compile and run a program", RUN_OPTIONS)
    .command(
      "build <files..>",
      "Write each program as an .mjs module with its source map",
      (command) =>
        command.positional("files", FILES).options({
          output: {
            alias: "o",
            type: "string",
            requiresArg: true,
            coerce: last<string>,
            describe: "The file or folder to write to",
          },
          pretty: flag("Format the module with Prettier"),
          bundle: flag("Include the runtime, so that the file needs no packages"),
          "all-workbooks": flag("Let the bundle read .xls and .xlsb even if the program names no such file"),
          dts: flag("Also write a .d.mts type declaration"),
          "strict-dts": flag("As --dts, but admit only the names and arguments that the program has"),
          eval: {
            ...flag("Use --no-eval to leave the compiler out, so that computed code is an error"),
            default: true,
          },
          emit: {
            choices: ["js", "ir"] as const,
            default: "js" as const,
            coerce: last<BuildOptions["emit"]>,
            describe: "With ir, print the compiler's intermediate form instead of writing a module",
          },
          watch: flag("Build again whenever a source changes"),
          "source-map": {
            choices: ["external", "inline", "none"] as const,
            default: "external" as const,
            coerce: last<BuildOptions["sourceMap"]>,
            describe: "Where the source map goes",
          },
          optimize: OPTIMIZE,
        }),
      (args) => buildCommand(expandWildcards(args.files), args),
    )
    .command(
      "check <files..>",
      "Report the errors and likely mistakes that can be found without running",
      (command) =>
        command.positional("files", FILES).options({
          "fail-on-warning": flag("End with status 1 if there is a warning"),
          "ignore-warning": IGNORE_WARNING,
          standalone: flag("Assume that no caller supplies tables or variables"),
          portable: flag("Warn of each addition of b4pjs, which B4P itself lacks"),
          format: {
            choices: ["text", "json"] as const,
            default: "text" as const,
            coerce: last<"text" | "json">,
            describe: "With json, print the findings as an array on standard output",
          },
        }),
      async (args) => (await import("../tools/check.js")).checkCommand(expandWildcards(args.files), args),
    )
    .command(
      "test [files..]",
      "Run the *.test.b4p files in and below these folders, or the current one",
      (command) =>
        command
          .positional("files", { type: "string", array: true })
          .option("fail-on-warning", flag("Let a warning fail its test")),
      async (args) => (await import("./test.js")).testCommand(args.files ?? [], args.failOnWarning ?? false),
    )
    .command(
      "format <files..>",
      "Lay out programs in one style, in place",
      (command) => command.positional("files", FILES).option("check", flag("Only name the files that would change")),
      async (args) =>
        (await optional(import("../tools/format.js"))).formatCommand(expandWildcards(args.files), args.check ?? false),
    )
    .command(
      "lsp",
      "Serve an editor over the Language Server Protocol",
      { stdio: flag("Talk on standard input and output, as it always does"), clientProcessId: { hidden: true } },
      async () => (await optional(import("../tools/lsp.js"))).lspCommand(),
    )
    .command(
      "functions [pattern..]",
      "List the built-ins whose names contain the pattern or match its wildcards",
      (command) => command.positional("pattern", { type: "string", array: true }).option("names", flag("Names only")),
      (args) => functionsCommand(args.pattern?.join(" ") ?? "", args.names ?? false),
    )
    .command("repl", "Run statements as you type them", {}, async () => (await import("./repl.js")).replCommand())
    .demandCommand(1, "Name a command or a program.")
    .strict()
    .version(VERSION)
    .help()
    .alias("h", "help")
    .wrap(Math.min(110, process.stdout.columns ?? 110))
    .fail((message, error, parser) => {
      if (!message) throw error;
      parser.showHelp((help) => process.stderr.write(`${help}\n\n${message}\n`));
      process.exit(1);
    })
    .parseAsync();
}
