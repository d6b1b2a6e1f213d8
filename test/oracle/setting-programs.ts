// Loops that read a setting and change it: by its name, through a reference, or with the locale.

import type { Random } from "../support/random.js";
import type { Sample } from "./programs.js";

const SETTING = "local settings[decimal separator]";

export function settingProgram({ pick, list, below }: Random): Sample {
  const [reference, joining] = pick([
    ["mark[]", `mark[] =^ ${SETTING};`],
    ["kept[mark]", `kept[mark] =^ ${SETTING};`],
    ["all[decimal separator]", "all[] =^ local settings[];"],
    ["mark[]", undefined],
  ]);
  const value = () =>
    pick(['str(2.5, "0.00", local)', 'str([N], "0.00", local)', `join({${reference}, x})`, reference, SETTING]);
  const statement = () =>
    pick([
      `echo(${value()}, " ", ${value()});`,
      `[Shown] = ${value()} + " kg";`,
      `${pick([reference, reference, SETTING])} = ${pick(['","', '"."', '"!"'])};`,
      `if (row() = 2) set locale(${pick(["de_DE", "en_US"])});`,
    ]);
  const body = list(2 + below(3), statement).join("\n");
  const loop = pick([`table process(t,\n${body}\n);`, `for all table rows(t) {\n${body}\n}`]);
  const main = joining
    ? [joining, loop, `echo(${reference});`]
    : ["define procedure(fill, {{mark, all, reference}}) {", loop, "}", `fill(${SETTING});`];
  const source = ["table initialize(t, {{N, Shown}, 4:{1.5, ''}});", ...main, `echo(${SETTING});`].join("\n");
  return { source, files: {}, variables: {}, calls: [] };
}
