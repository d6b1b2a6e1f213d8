// Hands the views to each tool in the way that it asks for them.

import { RowRange } from "./table-rows.js";
import { contentsOf, describe, labelOf, viewedClasses } from "./views.js";

type Inspect = (subject: unknown, options: object) => string;

const isViewed = (subject: unknown): boolean => viewedClasses().some((kind) => subject instanceof (kind as never));

/** Undefined for a simple value, which has nothing to open. */
function openable(subject: unknown): object | undefined {
  const contents = contentsOf(subject);
  const isSimple = typeof contents !== "object" || contents === null || labelOf(contents) !== undefined;
  return isSimple ? undefined : contents;
}

function logged(this: object, depth: number | null, options: object, inspect: Inspect): unknown {
  const label = labelOf(this);
  if (label === undefined) return labelOf(contentsOf(this)) ?? contentsOf(this);
  const contents = this instanceof RowRange || (depth !== null && depth < 0) ? undefined : openable(this);
  return contents ? `${label} ${inspect(contents, { ...options, depth })}` : label;
}

/** Without custom formatters, DevTools would show a date among the members as its fields again. */
function readableContents(this: object): unknown {
  const readable = (member: unknown): unknown => (isViewed(member) && !openable(member) ? describe(member) : member);
  const contents = openable(this);
  if (!contents) return describe(this);
  if (Array.isArray(contents)) return contents.map(readable);
  return Object.fromEntries(Object.entries(contents).map(([name, member]) => [name, readable(member)]));
}

let areInstalled = false;

/** Touches only b4pjs's own classes. */
export function installViews(): void {
  if (areInstalled) return;
  areInstalled = true;
  const views: PropertyDescriptorMap = {
    [Symbol.for("nodejs.util.inspect.custom")]: { value: logged },
    // VS Code
    [Symbol.for("debug.description")]: {
      value(this: object) {
        return describe(this);
      },
    },
    [Symbol.for("debug.properties")]: {
      value(this: object) {
        return openable(this) ?? {};
      },
    },
    // Any debugger shows a getter, and runs it on a click.
    contents: { get: readableContents },
  };
  for (const { prototype } of viewedClasses()) Object.defineProperties(prototype, views);
}

/** DevTools hands this back with each member, so that plain rows and sets inside a view get previews too. */
const INSIDE = { b4p: true };

const FORMATTER = {
  header: (subject: unknown, config?: { b4p?: boolean }) =>
    config?.b4p || isViewed(subject) ? ["span", {}, describe(subject)] : null,
  hasBody: (subject: unknown) => openable(subject) !== undefined,
  body: (subject: unknown) => [
    "div",
    { style: "padding-left: 1em" },
    ...Object.entries(openable(subject) ?? {}).map(([name, member]) => [
      "div",
      {},
      `${name}: `,
      openable(member) ? ["object", { object: member, config: INSIDE }] : describe(member),
    ]),
  ],
};

/** Chrome's DevTools look for custom formatters in a global. */
export function installFormatter(): void {
  const formatters = ((globalThis as { devtoolsFormatters?: object[] }).devtoolsFormatters ??= []);
  if (!formatters.includes(FORMATTER)) formatters.push(FORMATTER);
}
