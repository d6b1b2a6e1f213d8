const SPACE = 32;

/** Removes spaces and control characters from both ends. A no-break space stays. */
export function trimText(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= SPACE) start++;
  while (start < end && text.charCodeAt(end - 1) <= SPACE) end--;
  return text.slice(start, end);
}

/** Also turns each run of them inside the text into one space. */
export const collapseSpaces = (text: string): string => trimText(text).replace(/[\0- ]{2,}|[\0-\x1f]/g, " "); // eslint-disable-line no-control-regex

/** Turns Unicode's other spaces and line breaks into the ordinary ones. */
export function plainWhitespace(text: string): string {
  if (!/[\f\x85\xa0\u1680-\u3000]/.test(text)) return text;
  return text.replace(/[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]/g, " ").replace(/[\f\x85\u2028\u2029]/g, "\n");
}

export const withLineFeeds = (text: string): string => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);
