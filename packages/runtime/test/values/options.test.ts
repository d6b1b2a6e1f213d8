import { cases } from "./cases.js";

// A zone with daylight saving, which date arithmetic must not notice.
process.env.TZ = "Europe/Zurich";

cases(
  "less common options and types",
  `
  vtype({best type("12:30"), best type("12:30:00"), best type("2020-01-01  12:30:00"), best type("-.5"), best type(null()), best type("{1}", false)}) => {'string','date','string','numeral','void','string'}
  subtype(best type('abc')) => softquoted string
  {middle(12345.60, 4, 9), middle("ab12cd", '#', '^'), middle include("ab12cd", '#', '^'), middle("abc", 0, ""), middle until("abcd", "", 1)} => {'5.60','2','12c','','ab'}
  vmiddle until include({"a:bc", {"x:y"}}, ":", -1) => {':bc',{':y'}}
  middle(date(2020,3,4), "-", "-") => 03
  {variance ignore zero(2,0,4,""), deviation ignore blanks({9,2,"",4,6},1), rms ignore zero(3,0,3), geometric mean ignore blanks(2,"",8), geometric mean(2,"",8), harmonic mean(0,2,6,"")} => {2,2,3,4,0,3}
  {median({9,1,2,3,9},1,-2), product({2,3,4},-2), sum({1,2,3},0,0), median(1,2)} => {2,12,1,1.5}
  {find({a,b},b,-9), find({a,b},a,1), find ignore blanks({"a b"},'a?'), find({date(2020,1,1)},date(2020,1,1)), find({true,1},1), find({{1,2}},{1,2})} => {1,-1,0,0,1,0}
  {quantile(0.5,{1,"",3}), quantile(1,{5,1,9,2},-3,-2), quantile ignore zero(0,{0,4,2})} => {2,9,2}
  quantile(0.5,{}) !! at least one
  {replicate(ab,0), replicate characters(abc,1), replicate characters(abc,6.9), replicate characters({a,{bc}},3), replicate characters("",3)} => {'','a','abcabc',{'aaa',{'bcb'}},''}
  day of year({"Feb 29 2024", {"10:00", hello}, date(2023,12,31)}) => {60,{0,0},365}
  cbrt({8, "x", true, {0.001}}) => {2,'x',true,{0.1}}
  {sqrt(0), type(sqrt(-4)), str(sqrt(-4), "22#", align right, "."), is numeric(sqrt(-1))} => {0,'void','..# Neg. Square Root #',false}
  {identity(1), identity(0), identity(2)} => {{{1}},{},{{1,0},{0,1}}}
  flat({a,{},{b,{c}},{{}}}) => {'a','b',{'c'},{}}
  flat(5) !! must be a set
  bool({YES, "0", "vrai", "Nee", true, 0.5, date(today)}) => {true,false,true,false,true,true,true}
  {left("ab12", '#'), left include("ab12", '^#'), left last match("a.b.c", "."), left(true, -1), left("abc", "B"), vleft last match include({"a.b.c"}, ".")} => {'ab','ab1','a.b','tru','abc',{'a.b.'}}
  {linear({{2,0},{0,4}}, {{2,2}}), linear({{5}}, {10})} => {{1,0.5},{2}}
  linear({{1,2}}, {1}) !! square
  {zebra({0,1,2,3,4,5},2,1), zebra(3,-1), zebra(0,1,-5)} => {{false,false,true,false,false,true},false,true}
  table initialize(t, {{a,b},{1,2}}); with table(t, 1, 1) print(excel coordinates()); echo("") => B2
  table initialize(t, {{a,b},{"x-y",2}}); table process(t, substitute([a], "-", "+")); echo([t:a,1]) => x+y
  {call(sqrt,{4}), deep(left,{{ab,cd},1})} => {2,{'a','c'}}
  x[] = sqrt(-1); echo(existing and valid(x[])) => false
  d[]=date(2024,3,30,12); echo(d[]+1, " ", date(2024,10,28)-date(2024,10,26)) => 2024-03-31 12:00:00 2
`,
);
