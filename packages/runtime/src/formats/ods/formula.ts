const TEXT_OR_REFERENCE = /"[^"]*"|\[(?:'[^']*'|[^\]'[])*\]|;/g;

/** `[$Rates.A1:.B2]` becomes `Rates!A1:B2`. */
function reference(written: string): string {
  const [, sheet, first, rest] = /^\[\$?((?:'[^']*')+|[^.:']*)\.([^:]*)(.*)\]$/s.exec(written) ?? [];
  if (first === undefined) return written;
  return (sheet && `${sheet}!`) + first + (rest && `:${rest.slice(rest.lastIndexOf(".") + 1)}`);
}

/** An OpenFormula text as Excel would write it, without the equals sign. */
export const excelFormula = (formula: string): string =>
  formula
    .replace(/^(\w+:)?=/, "")
    .replace(TEXT_OR_REFERENCE, (part) => (part === ";" ? "," : part[0] === "[" ? reference(part) : part))
    .replace(/\bCOM\.MICROSOFT\./g, "");
