import { cases } from "./cases.js";

cases(
  "searching and cutting strings",
  `
  {find("😀a😀b", "b"), find("😀a😀b", '?b'), find("😀a😀a", a, -2), find("a1", '#'), find("a1", "#"), find("ab", "", 5)} => {3,2,3,1,-1,-1}
  p[] = find("xxcab", {a, c, 1}, 0, n[]); echo(p[], n[]) => 21
  {find ignore case("ÄB", '^b'), find ignore blanks("a b c", "b c")} => {0,1}
  {left("😀😁😂", 2), right("😀😁😂", 1), right("😀😁😂", -1), middle("😀😁😂", -2, 1), outside("😀😁😂", 1, 1)} => {'😀😁','😂','😁😂','😁','😀😂'}
  {left(007.50, 3), left("abc", ""), right("abc", ""), left include("abc", 1)} => {'007','','abc','a'}
  {left last match("a1b22c", '##'), right last match include("aaa", '^^')} => {'a1b','aa'}
  left last match("abc", 1)                  !! a pattern to match
  left("abc", true)                          !! a numeral or a string
  {middle("a(😀)b", "(", ")"), middle("a(b", "(", ")"), middle("abc", "x", 1), middle("abc", "", "c"), middle("abc", 1, -1)} => {'😀','','','ab',''}
  middle until("abc", 0, "c")                !! a position
  {outside("a(b)c", "(", ")"), outside exclude("a(b)c", "(", ")"), outside until("abcd", 2, 0), outside("abc", "x", 1)} => {'a()c','ac','abcd','abc'}
  {vleft({ab, {cd}}, 1), vright last match({"a.b.c"}, "."), vmiddle until({abcd}, 1, -2), voutside({abc}, 0, 1)} => {{'a',{'c'}},{'c'},{'bc'},{'bc'}}
  {replace("😀a😀a", a, "$&", 2), replace all({"a?"}, '?', "$1"), replace all("ab", "", x)} => {'😀a😀$&',{'a$1'},'ab'}
  replace("a", {a, b, c}, {x, y})            !! one for each of the 3
  s[] = "a1b22"; substitute all(s[], '#', "-", 2); substitute(s[], '^', "$&"); echo(s[]) => $&1b--
`,
);

cases(
  "other string functions",
  `
  {length("a😀"), vlength({12.50, {"😀"}}), width("😀😀" + new line + "a"), height("a" + new line)} => {2,{5,{1}},2,2}
  {text row("a", 3, 2), length(text row('&red;😀bc', 0, 2))} => {'  ',3}
  {length(trim(chr(160) + "a" + tab)), trim all(" a" + new line + " b "), vtrim({" a ", 1})} => {2,'a b',{'a','1'}}
  code(characters(clean(chr(8195) + chr(133)))) => {32,10}
  {code("a😀", -1), code("a", -2), chr(128512)} => {128512,-1,'😀'}
  chr(1114112)                               !! chr(): Parameter 'code'
  code(decode entities({"&tab7;", "&dark azure;", "&OK;", "&alt-f2;", "&boldface on;", "&ctrl-b;", "&#X1F600;"})) => {1060871,1052752,1057031,1082386,1048598,2,128512}
  decode entities("&nothing; &amp;lt;")      => &nothing; &lt;
  decode entities("&#9999999;")              !! outside 0 to 1114111
  encode entities("'😀&   " + tab)           => &#39;&#128512;&amp; &#32; &#9;
  {replicate("😀", 2.9), replicate(a, -1), replicate characters("😀b", 3), pad("😀", 3, "😁b"), align right("😀😁😂", 2), pad right(abc, 2, "", "#")} => {'😀😀','','😀b😀','😀😁b','😀😁','#'}
  replicate(ab, 1000000000000)               !! Too many characters
  {(random letters(4) = '^^^^'), vlength(random string(3, 2)), random string(3, -1)} => {true,{3,3},{}}
  describe({-5, "😀", "a1", "3 May", "Lunch on 3 May 2020", "7:30", " x" + new line}) => {'integer','character','word','line','line','time','character'}
  abbreviate name("Christa Schmid-Thaler")   => ChSchTh
  r[] = get differences("😀x -15 m", "😀x -17 m", a[], b[], numbers); echo({r[], a[], b[]}) => {3,'-15','-17'}
  r[] = locate differences("😀aa", "😀aaa", s[], a[], b[]); echo({r[], s[], a[], b[]}) => {2,3,0,1}
  tokenize("a::'b c'::''", include quotations in text, "::", "'") => {'a',''b c'',''''}
  tokenize("x<=1<2", read numerals, {}, {}, {"<", "<="}) => {'x','<=',1,'<',2}
  tokenize("1e3 '5' 5", read numerals, " ", "'") => {'1e3','5',5}
  tokenize("a #b" + new line + "c", {}, {" ", new line}, {}, {}, {}, "#") => {'a','c'}
  tokenize("'a" + new line + "'", {}, " ", "'") !! runs over the end of a line
  tokenize("'a", {}, " ", "'")               !! has no closing '
  tokenize("a", quickly)                     !! Parameter 'options'
`,
);

cases(
  "sets",
  `
  {find({1, "1", ab}, "1"), find({x, ab}, 'a*'), find({a, b, a}, a, -1), find ignore both({"A b"}, "aB")} => {1,1,2,0}
  {left({1, 2}, {}), right last match({1, 2, 1, 3}, {1, 9}), middle({1, 2, 3}, {1}, {9})} => {{1,2},{3},{}}
  f[] = {a, b}; r[] = right({1, 2, 3}, 2, f[]); echo(r[], f[]) => {2,3}{'b'}
  f[] = 5; r[] = left({1}, 1, f[]);          !! Parameter 'follower' must be a set
  {count elements('a, b,a', a), count elements("a,a", a), count elements('', '*'), count elements ignore blanks({"a b"}, "ab")} => {2,0,0,1}
  {subset('a,b', 'b'), subset({ab}, {'a*'}), subset recursive({{1, 2, 3}, 4}, {{3, 1}}), subset({{1, 2}}, {{1}}), subset ignore both({"A b"}, {ab})} => {true,false,true,false,true}
  {filter n({1, 2}, >0, -1), filter start({1, 2}, 9), filter stop({1, 2}, 9), filter start n({1, 2, 3}, (1), 9), filter('ab,b', 'a*')} => {{},{},{1,2},{2,3},{'ab'}}
`,
);

cases(
  "laying out text",
  `
  format({right margin, 12}, "one two three four") => {'one two','three four'}
  format({right margin, 12, wrap, yes}, "one two three four") => {'one two thre','e four'}
  format({right margin, 12, wrap, no}, "one two three four") => {'one two thre'}
  format({right margin, 10}, "abcdefghijkl") => {'abcdefghij','kl'}
  format({right margin, 14, left margin, 3, align, right}, "ab") => {'            ab'}
  format({right margin, 12, align, full}, "a b c defghijkl") => {'a    b     c','defghijkl'}
  format({right margin, 14, left margin, 3, indent, -2}, "one two three four") => {'  one two','three four'}
  format({tab interval, 4}, "a" + tab + "b" + tab + "c") => {'a   b   c'}
  format({tab interval, 0, first tab, 3}, "a" + tab + "b" + tab + "c") => {'a  b c'}
  format({}, "a", 1, "", "b") + format({paragraph, false}, "c", "d") => {'a1','','b','c','d'}
  vlength(format({style, false}, '&red;a') + format({}, '&red;a')) => {1,2}
  format({left margin, 75}, "a")             !! must leave 10 characters
  format({colour, red}, "a")                 !! Parameter 'settings'
  print bar("ab", 3, 2);                     => aba
  {console(row, -1), console(column, -10), console(column, 0.5), console(y text)} => {24,70,40,1}
  text color(mauve);                         !! a colour's name
  text color(300, 0, 0); cls; cursor(up); print('a&red;&tab5;b', console(x text)); => a   b1
`,
);
