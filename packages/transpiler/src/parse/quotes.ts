/** Between two strings on a line, code starts with a symbol or `else`. */
const STARTS_AS_CODE = /^\s*([,;:)\]}[{+\-*/&|<>=!^]|\.\.|else\b)/;
/** It also ends with a symbol, unless a parameter or statement ends or a comment starts on the way. */
const ENDS_AS_CODE = /[,;)\]}]|\/[/*]|([:([{+\-*/&|<>=!^~]|\.\.)\s*$/;

/**
 * Where the string that starts `line` ends, or -1. A quote after which the code could not go on is text, as in
 * `"<p id="top">"`. Such quotes come in pairs where their number allows it.
 */
export function closingQuote(line: string, quote: string): number {
  const gaps = line.split(quote);
  if (gaps.length === 1) return -1;
  let ending = 1;
  const isCode = (gap: string): boolean => STARTS_AS_CODE.test(gap) && ENDS_AS_CODE.test(gap);
  while (ending < gaps.length - 1 && !isCode(gaps[ending])) ending += (gaps.length - ending) % 2 === 0 ? 1 : 2;
  return gaps.slice(0, ending).join(quote).length;
}
