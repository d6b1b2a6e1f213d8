/** Functions newer than Excel 2007, which a file must name with a prefix: the "future functions" of [MS-XLSX]. */
const NEWER_FUNCTIONS = new Set(
  `ACOT ACOTH AGGREGATE ANCHORARRAY ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV
  BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV
  CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P
  COVARIANCE.S CSC CSCH DAYS DECIMAL DROP ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV
  F.INV.RT F.TEST FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY
  FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS GROUPBY HSTACK
  HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA
  LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV
  NORM.S.DIST NORM.S.INV NUMBERVALUE PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC
  PERMUTATIONA PHI PIVOTBY POISSON.DIST QUARTILE.EXC QUARTILE.INC QUERYSTRING RANDARRAY RANK.AVG RANK.EQ REDUCE
  REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SKEW.P SORTBY STDEV.P STDEV.S SWITCH
  T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE
  UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEBSERVICE WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR
  Z.TEST`.split(/\s+/),
);

/** Strings, quoted sheet names and table references are one token each, so that nothing in them is taken for a name. */
const TOKEN = /"[^"]*"|'[^']*'|\[(?:[^[\]]|\[[^\]]*\])*\]|[\p{L}\d_.$]+|\s+|./gsu;
const NAME = /^(?!_xl)[\p{L}_]/u;

interface Bracket {
  /** The function that it belongs to. */
  readonly callee: string;
  readonly declared: string[];
  argument: number;
}

/** A formula as a workbook stores it. Without the prefixes, Excel shows #NAME?. */
export function withPrefixes(formula: string): string {
  if (!formula.includes("(")) return formula;
  const tokens = formula.match(TOKEN)!;
  const neighbour = (index: number, step: 1 | -1): string =>
    (/^\s/.test(tokens[index + step] ?? "") ? tokens[index + 2 * step] : tokens[index + step]) ?? "";
  const open: Bracket[] = [];
  const prefixed = tokens.map((token, index) => {
    const inner = open.at(-1);
    if (token === "(" || token === "{") {
      open.push({ callee: neighbour(index, -1).toUpperCase().replace("_XLFN.", ""), declared: [], argument: 0 });
    } else if (token === ")" || token === "}") open.pop();
    else if (token === "," && inner) inner.argument++;
    if (!NAME.test(token)) return token;
    const [name, before, after] = [token.toUpperCase(), neighbour(index, -1), neighbour(index, 1)];
    const declares = inner?.callee === "LAMBDA" || (inner?.callee === "LET" && inner.argument % 2 === 0);
    if (declares && after === ",") inner.declared.push(name);
    const isReference = before === "!" || after === "!" || before === ":" || after === ":";
    if (!isReference && open.some(({ declared }) => declared.includes(name))) return `_xlpm.${token}`;
    if (after !== "(") return token;
    if (name === "FILTER" || name === "SORT") return `_xlfn._xlws.${name}`;
    return NEWER_FUNCTIONS.has(name) ? `_xlfn.${name}` : token;
  });
  return prefixed.join("");
}
