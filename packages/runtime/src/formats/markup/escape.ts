const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;" };

/** XML 1.0 cannot hold these even as references. */
// eslint-disable-next-line no-control-regex
export const FORBIDDEN_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

/** For text and double-quoted attributes, in XML and HTML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"\r]/g, (character) => ENTITIES[character]).replace(FORBIDDEN_IN_XML, "\ufffd");
}

type Attributes = Record<string, string | number | boolean | undefined>;

/** Leaves out those that are undefined or false, and writes true as 1. */
export function attributeText(attributes: Attributes): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => ` ${name}="${value === true ? 1 : escapeMarkup(String(value))}"`)
    .join("");
}

/** `content` is markup already. */
export function element(name: string, attributes: Attributes = {}, content = ""): string {
  return `<${name}${attributeText(attributes)}${content ? `>${content}</${name}>` : "/>"}`;
}
