/** What Excel, SQL and pandas call things, without spaces or a leading "table", and how B4P says each. */
export const FOREIGN_NAMES: readonly (readonly [names: string, ours: string])[] = [
  [
    "vlookup xlookup hlookup lookup join leftjoin innerjoin outerjoin merge",
    "'table lookup', or 'table expand' for every match",
  ],
  ["groupby group aggregate agg subtotal", "'table consolidate'"],
  ["pivot pivottable crosstab unstack", "'table spread accumulating'"],
  ["unpivot melt stack", "'table serialize'"],
  ["union unionall concat appendtable", "'table merge' for tables, and + for texts"],
  ["where query filterrows selectrows", "'table keep selected rows'"],
  ["select selectcolumns", "'table keep columns'"],
  ["sort orderby sortby sortvalues", "'table sort rows', or a + before a set"],
  ["distinct unique dropduplicates removeduplicates dedupe", "'table consolidate' for tables, and 'trim' for a set"],
  ["drop dropcolumn dropcolumns removecolumns", "'table delete columns'"],
  ["dropna", "'table delete blank rows' or 'table delete selected rows'"],
  ["fillna filldown ffill", "'table fill vertically'"],
  ["renamecolumn renamecolumns", "'table rename headers'"],
  ["addcolumn addcolumns withcolumn", "'table insert columns' or 'table add calculated columns'"],
  ["read readcsv loadcsv import importcsv readjson", "'table load'"],
  ["readexcel loadexcel", "'table load excel file'"],
  ["tocsv write writecsv savecsv export tojson", "'table save'"],
  ["toexcel saveexcel", "'table save excel file'"],
  ["head show print display", "'table list'"],
  ["rows rowcount nrows", "'table length'"],
  ["upper ucase toupper uppercase touppercase", "a + before the text, as in +name[]"],
  ["lower lcase tolower lowercase tolowercase", "a - before the text, as in -name[]"],
  ["proper capitalize", "a ! before the text, as in !name[]"],
  ["split textsplit stringsplit", "'tokenize'"],
  ["concatenate textjoin", "'join', or + between texts"],
  ["len strlen", "'length', or {} after a text or set"],
  ["mid substr substring", "'middle'"],
  ["strip ltrim rtrim", "'trim'"],
  ["instr search contains indexof charindex", "'find'"],
  ["text tostring tochar", "'str'"],
  ["value numbervalue tonumber tonumeric float", "'num' or 'clean num'"],
  ["int trunc floor rounddown", "'round down'"],
  ["ceil ceiling roundup", "'round up'"],
  ["mround", "'round'"],
  ["power", "'pow'"],
  ["avg mean", "'average'"],
  ["stdev stddev std", "'deviation'"],
  ["sumif sumifs", "'sum if'"],
  ["countif countifs", "'count if'"],
  ["averageif averageifs", "'average if'"],
  ["iif ifs casewhen coalesce ifnull", "'select if' or 'pick ifs'"],
  ["isnumber", "'is numeric'"],
  ["datevalue todate todatetime", "'date'"],
  ["today now getdate", "date( today ) or date( now )"],
  ["edate eomonth dateadd", "'reschedule'"],
  ["networkdays", "'working days'"],
];

/** A hint for a function's name that comes from another tool. */
export function foreignNameHint(name: string): string | undefined {
  const bare = name.toLowerCase().replace(/^(table |df\.|pd\.)|[ _.]/g, "");
  const found = FOREIGN_NAMES.find(([names]) => names.split(" ").includes(bare));
  return found && `In B4P, use ${found[1]}.`;
}
