/** "duration" is a time that may pass 24 hours, as in [h]:mm. */
export type DateFormat = "date" | "date and time" | "time" | "duration";

/** ECMA-376, part 1, 18.8.30. From 27 on, the formats are East Asian and Thai ones. */
export function builtInDateFormat(id: number): DateFormat | undefined {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (id === 22 || id === 77) return "date and time";
  if (id === 46 || id === 79) return "duration";
  if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 80)) return "time";
  return within(14, 17) || within(27, 36) || within(50, 58) || within(71, 81) ? "date" : undefined;
}

/** Quoted and escaped text, padding, and brackets with a colour, condition or currency. */
const LITERAL = /"[^"]*"?|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]/gis;

/** What the letters of a format code stand for, or undefined if it shows a number or a text. */
export function dateFormatOf(code: string): DateFormat | undefined {
  const sections = code.replace(LITERAL, "").toLowerCase().split(";");
  const section = (sections.find((text) => text.trim() !== "") ?? "").replace(/(s\]?)[.,]0+/, "$1");
  // Beside a place for digits, letters are units, as in #,##0.00 USD.
  if (/[0#?@]|general|standard/.test(section)) return undefined;
  if (section.includes("[")) return "duration";
  const hasTime = /[hs]|a\/p|am\/pm/.test(section);
  const letters = section.replace(/a\/p|am\/pm/g, "");
  // g and e are an era and its year, and aaa is a weekday. Beside hours or seconds, m is minutes.
  const hasDay = /[dy]|mmm|aaa|^[^a-z]*g*e+[^a-z]*$/.test(letters) || (!hasTime && letters.includes("m"));
  return hasDay ? (hasTime ? "date and time" : "date") : hasTime ? "time" : undefined;
}

/** About how many characters a format makes of a date, or of a number with this many digits before the point. */
export function shownLength(code: string, digits: number): number {
  const [section] = code
    .replace(/\[\$([^\]-]*)[^\]]*\]/g, "$1")
    .replace(/\[[^\]]{3,}\]|["\\_*]/g, "")
    .split(";");
  if (dateFormatOf(code)) {
    return section.replace(/m{4}|d{4}/gi, "September").replace(/\b[dmh]\b/gi, "00").length;
  }
  const [places = ""] = /[#0?][#0?,]*/.exec(section) ?? [];
  const whole = digits + (section.includes("%") ? 2 : 0);
  const separators = places.includes(",") ? Math.floor((whole - 1) / 3) : 0;
  return section.replace(/general/i, "").length - places.length + whole + separators;
}
