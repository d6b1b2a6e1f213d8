import { DEFAULT_THEME } from "../host/console/colors.js";
import { wrongType } from "../errors/catalogue/language.js";
import { characterSetNamed, inputCharacterSetNamed } from "../formats/character-sets.js";
import { localeOf, markLocaleChosen, type Locale } from "../locale/locales.js";
import { expectString } from "../operators/expect.js";
import type { Runtime } from "./runtime.js";
import type { Settings } from "./settings.js";
import { B4P_RELEASE, VERSION } from "./version.js";
import { numberIn, stringIn, type Value } from "../values/value.js";
import { FULL_ACCESS, LIMITED_ACCESS, LOCKED, PREVENT_DELETING, READ_ONLY } from "../variables/protection.js";
import { SYSTEM_VARIABLES } from "../variables/system-names.js";
import { Variable } from "../variables/variable.js";

/** A member that mirrors part of the run's state. Without `write` it is read only. */
interface Mirror {
  read(): Value;
  write?(value: Value): void;
}

type Mirrors = Record<string, Mirror>;

const VERBOSITIES = ["quiet", "low", "medium", "high"];

const plain = (value: Value): Value => numberIn(value) ?? stringIn(value) ?? value;
const fixed = (value: Value): Mirror => ({ read: () => value });

function mirror<State>(state: State, key: keyof State, check: (value: Value) => Value = plain): Mirror {
  return {
    read: () => state[key] as Value,
    write: (value) => void (state[key] = check(value) as State[keyof State]),
  };
}

function verbosity(value: Value): Value {
  if (VERBOSITIES.includes(stringIn(value)!)) return plain(value);
  throw wrongType("The verbose level", `one of ${VERBOSITIES.join(", ")}`, value);
}

function runtimeSettings({ settings }: Runtime): Mirrors {
  const setting = (key: keyof Settings, check?: (value: Value) => Value): Mirror => mirror(settings, key, check);
  const characterSet = (value: Value): Value => characterSetNamed(stringIn(value)!);
  // Scripts may set these, but there is no closing prompt to skip and no stale column to forget.
  const moot = { exitDirectly: true, memorize: true, registry: "" };
  return {
    crlf: setting("crlf"),
    epsilon: setting("epsilon"),
    "exit directly": mirror(moot, "exitDirectly"),
    "found main": fixed(false),
    "input file character set": setting("inputCharacterSet", (value) => inputCharacterSetNamed(stringIn(value)!)),
    "memorize table columns": mirror(moot, "memorize"),
    "output file character set": setting("outputCharacterSet", characterSet),
    prompt: setting("prompt"),
    "registry my space": mirror(moot, "registry"),
    "search files ignore case": setting("searchFilesIgnoreCase"),
    verbose: setting("verbose", verbosity),
  };
}

function localSettings(rt: Runtime): Mirrors {
  const setting = (key: keyof Locale): Mirror => mirror(localeOf(rt), key);
  return {
    locale: { read: setting("name").read },
    "country name": { read: setting("country").read },
    language: { read: setting("language").read },
    "currency symbol": setting("currencySymbol"),
    "decimal separator": setting("decimalSeparator"),
    "thousand separator": setting("thousandSeparator"),
    "date format": setting("dateFormat"),
    "date format short": mirror(localeOf(rt), "dateFormatShort", (value) => {
      markLocaleChosen(rt);
      return plain(value);
    }),
    "date separator": setting("dateSeparator"),
    "time format": setting("timeFormat"),
    "time separator": setting("timeSeparator"),
    "list separator": setting("listSeparator"),
  };
}

function themeColors({ output }: Runtime): Mirrors {
  const entries = [...DEFAULT_THEME].map(([name, color]): [string, Mirror] => [
    name,
    {
      read: () => output.theme?.get(name) ?? color,
      write: (value) => void (output.theme = new Map(output.theme).set(name, stringIn(value)!)),
    },
  ]);
  return Object.fromEntries(entries);
}

const constants = (facts: Record<string, string>): Mirrors =>
  Object.fromEntries(Object.entries(facts).map(([name, text]) => [name, fixed(text)]));

function mirrored(root: Variable, protection: number, mirrors: Mirrors, parent = root): Variable {
  const members = Object.entries(mirrors).map(([name, { read, write }]) => {
    const node = parent.ensure(name);
    node.configure(undefined, write ? LIMITED_ACCESS : READ_ONLY);
    return (node.mirror = { refresh: () => void (node.value = read()), write });
  });
  root.configure(undefined, protection);
  root.mirror = parent.mirror = { refresh: () => members.forEach((member) => member.refresh()) };
  return root;
}

function commandLine(rt: Runtime, root: Variable): Variable {
  let shown: readonly Value[] | undefined;
  root.configure(undefined, FULL_ACCESS);
  const refresh = (): void => {
    if (shown === rt.args) return;
    shown = rt.args;
    root.replaceMembers(shown.filter((argument) => !stringIn(argument)?.startsWith("--")));
    root.value = root.size;
    root.configure(undefined, READ_ONLY);
  };
  root.mirror = { refresh };
  return root;
}

function create(rt: Runtime, name: string): Variable {
  const root = new Variable(name, null);
  switch (name) {
    case "command line arguments":
      return commandLine(rt, root);
    case "runtime settings":
      return mirrored(root, LOCKED, runtimeSettings(rt));
    case "local settings":
      return mirrored(root, LOCKED, localSettings(rt));
    case "system info":
      return mirrored(root, LOCKED, constants(rt.host.processes?.systemInfo() ?? { "operating system": "unknown" }));
    case "console":
      return mirrored(root, LOCKED, themeColors(rt), root.ensure("theme colors"));
    case "libraries":
      root.value = true;
      return mirrored(root, PREVENT_DELETING, {});
    case "time stamp":
      root.value = rt.startedAt.toString().replace(/^(.{10}) (\d+) (\S+).*/, "$1 $3 $2");
      return mirrored(root, READ_ONLY, {});
    default:
      root.value = `b4pjs ${VERSION}, following B4P ${B4P_RELEASE}`;
      return mirrored(root, READ_ONLY, constants({ version: B4P_RELEASE, b4pjs: VERSION }));
  }
}

const liveVariables = (): Map<string, Variable> => new Map();

/** System variables are built when a program first names them. */
export function systemVariable(rt: Runtime, name: string): Variable {
  const all = rt.state(liveVariables);
  const root = all.get(name) ?? create(rt, name);
  all.set(name, root);
  root.mirror!.refresh();
  return root;
}

/** `(name)[]` */
export function namedVariable(rt: Runtime, computed: Value, isWritten = false): Variable {
  const name = expectString(computed, "A variable name");
  if (SYSTEM_VARIABLES.includes(name)) return systemVariable(rt, name);
  return isWritten ? rt.scope.target(name) : rt.scope.variable(name);
}
