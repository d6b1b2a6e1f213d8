import type { OfficePackage } from "./package.js";

/** The core properties that have a value, such as creator and modified, by lower-case name. Times are UTC. */
export function documentProperties(office: OfficePackage): Map<string, string> {
  const properties = new Map<string, string>();
  const part = office.relationships("").find(({ type }) => type === "core-properties")?.part;
  if (!part || !office.has(part)) return properties;
  let text = "";
  office.scan(part, {
    open: () => (text = ""),
    text: (piece) => (text += piece),
    close(name) {
      const value = text.trim().replace(/^(\d{4}-\d\d-\d\d)T(\d\d:\d\d:\d\d)(\.\d+)?Z?$/, "$1 $2");
      if (value) properties.set(name.toLowerCase(), value);
      text = "";
    },
  });
  return properties;
}
