import { cases } from "./cases.js";

cases(
  "number templates",
  `
  str(1234567.891, "#,##0.00", de_DE)       => 1.234.567,89
  str(1234567.891, "#,##0.00")              => 1234567.89
  str(12345678, "0", hi_IN)                 => 1,23,45,678
  str(12, "#,##0", en_US)                   => 12
  str(12, "0,000", en_US)                   => 0,012
  str(-7.5, "0.00-")                        => 7.50-
  str(-7.5, "[0.0]") + str(7.5, "_[0.0_]", none, "~") => [7.5]~7.5~
  str(-3, "Fr. 0.00")                       => Fr. -3.00
  str(1.005, "0.00") + str(999.996, " 0.00") => 1.01 1000.00
  str(0.0725, "0.0%") + str(0.0725, '0&pertenk;') => 7.3%725‱
  str(2.5, "* or *")                        => * or 2.5
  str(2.5, "none")                          => none
  str(12.5, ".00")                          => 12.50
  str(5, "'#'0")                            => #5
  str(pow(10, 21), "0.0")                   => 1000000000000000000000.0
  str(1234.5, "*", it_CH_HP)                => 1’234.5
  str(1, "0", Atlantis)                     !! Parameter 'option' must be a locale
  vstr({1, {2.5}}, "0.0")                   => {'1.0',{'2.5'}}
  vsubtype({soft(1), literal(1), softquoted literal(1, "0")}) => {'softquoted string','quoted string','softquoted string'}
`,
);

cases(
  "other templates",
  `
  str(date(2023, 3, 2), "ddd DDDD Q QQ qqq T Tt")    => 2nd 02ND 1 Q1 1q 4 Th
  str(date(2023, 3, 12), "ddd")                      => 12th
  str(date(2023, 1, 1), "W WWW wwww Wwwwww Wwwwwww XX Z Y") => 52 W52 w52 Wk 52 Week 52 00 22 23
  str(date(2023, 3, 2), "Tttt D mmmm", fr_FR)        => Jeudi 2 mars
  str(date(2023, 5, 2), "MMMM Ttt", sv_SE)           => MAJ Tis
  str(date(2023, 5, 2), "*", nl_NL)                  => 02-05-2023
  str(date(2023, 5, 2, 7, 8, 9), "*", en_US)         => 5/2/2023 07:08:09
  str(time(0, 5), "h:II A Aa aaa H")                 => 12:05 A Am a.m. 0
  str(date(2023, 5, 2), "DD HH")                     => 02 __
  str("a😀c", "<5#>", align middle, ".")             => <.a😀c.>
  str("abcdef", "#*#")                               => abcdef
  str("abcdef", "XX0#'x'3-", {truncate left})        => EFx---
  str("abc", "#", sideways)                          !! must be one of 'align left'
  str(true, "YY y T", it_IT)                         => SÌ s V
  str(-2, {{positive, "0"}, {negative, "(0)"}})      => (2)
  str(0.00000000001, {{zero, "'z'"}, {near zero, "'n'"}}) => n
  str(date(''), {{time, "H"}, {blank date, "'-'"}})  => -
  str("", {{blank string, "'none'"}})                => none
  str(true, {{numeral, "0"}})                        => true
  str(1, {{huge, "0"}})                              !! must be rules that start with
`,
);

cases(
  "reading numbers",
  `
  num({" 12abc", "x1", "-.5e1", null(), time(6, 0)})  => {12,0,-5,0,0.25}
  num("1e999")                               !! num(): Parameter 'value'
  clean num({"Fr. 12.50", "USD -3", "5 m2", "net-price 4", "7 -"}) => {12.5,-3,5,4,-7}
  clean num("1.234.567,8 €", ",")            => 1234567.8
  clean num("1,5", local)                    => 15
  clean if num({"n/a", 007})                 => {'n/a',007}
  clean num(true)                            !! must be a numeral or a string
  smart num({"1 kEUR %", "3 bp", "2 Mio", "4 tons", "(2k)", "1.1 BUSD"}) => {10,0.0003,2000000,4,-2000,1100000000}
  smart num({"2 km", "2 m", "2 M"}, ".", {km, m}, {1000, 0.5}) => {2000,1,2}
  smart num("2", ".", {a, b}, {1})           !! one factor for each unit
  smart if num("none")                       => none
  scientific({-1234.5, pow(10, -100)})       => {'-1.2345000000000000e+03','1.0000000000000000e-100'}
  bool({oui, "-", "", 0.00000000001, -2, Sant}) => {true,false,false,false,true,true}
`,
);

cases(
  "reading sets",
  `
  set("{,}") + set("a,") + set("{}") + set("")  => {'','','a',''}
  set("'a,{b', 'it&#39;s', '7', 7")          => {'a,{b','it's','7',7}
  set("{1},{2}")                             => {{1},{2}}
  vtype(set("0000-00-00,2021-02-30,+,false")) => {'date','string','string','boolean'}
  set(str({1, {"x", date(2020, 1, 2)}})) == {1, {"x", date(2020, 1, 2)}} => true
  set(5)                                     => {5}
  set("{a")                                  !! whose braces pair up
  vtype({best type("{1}"), best type("{1}", true), best type(" 12:00:00"), best type("{1", true)}) => {'string',{'numeral'},'string','string'}
  join unique ignore blanks({a, "", a, 1.50}, "<", "|") => <a|1.50
  {hash signature(a, b) == hash signature(b, a), hash signature(1) == hash signature(1.0), hash signature(1) == hash signature("1")} => {false,true,false}
  excel column({"xfd", "ABCD"})              => {16383,-1}
  excel coordinates({0, 702})                => {'A','AAA'}
  excel coordinates(16384)                   !! from 0 to 16383
  excel coordinates()                        !! no current table
`,
);

cases(
  "reading dates",
  `
  date("03/04/05")                           => 2005-03-04
  date("Feb 3") == date(year(today), 2, 3)   => true
  date({"1999", "1999 7", "7 1999", "1999 jul", "1999 9 July", "July 1999"}) => {'1999-01-01','1999-07-01','1999-07-01','1999-07-01','1999-07-09','1999-07-01'}
  date({"3 März 2001", "3 août 2001", "3 maggio 2001", "3enero2001", "3 Jänner 01"}) => {'2001-03-03','2001-08-03','2001-05-03','2001-01-03','2001-01-03'}
  date({"7 8 9 pm", "7 8 h 9", "7h", "7:", "7h08:09", "12 am", "12:30 p.m."}) => {'19:08:09','07:08:09','07:00:00','07:00:00','07:08:09','00:00:00','12:30:00'}
  date({"2001 2 3 4 5", "2001 2 3 h 4", "2001 Feb 3 h", "2001 3 h", "2001 3 : Feb", "Feb 3 : 2001"}) => {'2001-02-03 04:05:00','2001-02-01 03:04:00','2001-02-01 03:00:00','2001-01-01 03:00:00','2001-02-03','2001-02-03'}
  date({"7:08:09 2001-02-03", "7 8 h 2001", "7:08 2/3/2001", "2001-02-03T04:05:06Z"}) => {'2001-02-03 07:08:09','2001-01-01 07:08:00','2001-02-03 07:08:00','2001-02-03 04:05:06'}
  date("heute 13:30") == date(today) + time(13, 30) => true
  date({"nothing here", 20010203.5, 36925.25, 0.75, 59, 61}) => {'','2001-02-03','2001-02-03 06:00:00','18:00:00','1900-02-28 00:00:00','1900-03-01 00:00:00'}
  {date(2001, 2), date(2001, 2, 3, 4), date time(2001, 2, 3), pure date(0.5)} => {'2001-02-01','2001-02-03 04:00:00','2001-02-03 00:00:00',''}
  {time(7), time(7, 8, 9), time(36925.25), time(2001, 2, 3, 4, 5), pure time("")} => {'07:00:00','07:08:09','06:00:00','04:05:00','00:00:00'}
  ${["7", "1 2 May", "1 2 3 2004", "1 2 3 :", "2001 2 3 h", "2001 Feb 3 :", "Feb 3 :", "7h 8 9 :", "7:08:2001", "1 Jan Feb 2001", "1:30 h pm", "2001 2 3 4:05:06 7"].map((text) => `date("${text}") !! incomplete, ambiguous`).join("\n")}
  date("2100-02-29")                         !! that month has no day 29
  date("1 May 1850")                         !! outside 1900 to 9999
  date("24:00")                              !! there is no hour 24
  date("25.12.2001")                         !! there is no month 25
  date(-1)                                   !! a serial date
  set locale(de_CH); echo(date({"03.04.05", "Feb 03"})) => {'2005-04-03','2003-02-01'}
  set locale(Swedish); echo(date({"03-04-05", "03 Apr 05"})) => {'2003-04-05','2003-04-05'}
  local settings[date format short] = DMY; echo(date("1/2/99")) => 1999-02-01
`,
);

cases(
  "dates",
  `
  {year(""), hour("2001-02-03"), day of year("2024-03-01"), serial date("1900-01-01"), weekday("2024-03-03", 9)} => {0,0,61,1,7}
  week("2024-12-30", 0) + week("2024-12-30", 1) => 54
  {date inside("May 2001"), full date inside("May 2001"), time inside("7h"), full time inside("7:08"), date inside("7")} => {true,false,false,false,false}
  year(5)                                    !! must be a date or a string
  {fy("2021-07-01", 6, "##/##/## ### #"), fy("", 6), fy("", 6, "##"), fq("", 6), fm(7, 6)} => {'21/22/## ### 1',0,'',0,1}
  fq(5, 13)                                  !! a month from 1 to 12
  reschedule("2024-02-29", NEXT, Year)       => 2025-02-28
  reschedule("2024-05-31", -1, quarters)     => 2024-02-29
  reschedule("2024-05-31 08:00", quarter, 4, begin, month) => 2024-10-01 08:00:00
  reschedule("2024-05-15", end, quarter, end, day) => 2024-06-30 23:59:59
  reschedule("2024-05-15", -90, minutes)     => 2024-05-14 22:30:00
  reschedule("2024-05-15 10:20:30", hour, 3, end, minute) => 2024-05-15 03:20:59
  reschedule({"2024-05-15", "2024-05-16"}, next, thursday) => {'2024-05-16','2024-05-23'}
  reschedule("2024-05-15", previous, wednesday, this, sunday) => 2024-05-12
  reschedule("2024-03-30 12:00", 24, hours)  => 2024-03-31 12:00:00
  reschedule("2024-05-15", month, 13)        !! a month from 1 to 12
  reschedule("2024-05-15", soon, day)        !! no way to move a date
  reschedule("2024-05-15", 99999999999, months) !! outside the years
  working days("2024-05-06", {"2024-05-05", "2024-05-06 23:00", "2024-05-19"}) => {0,1,10}
  working days("2024-05-06", "2024-05-12", {1,1,0.5,0,0,0,0}, {x, {"2024-05-06", "2024-05-06"}}, {"2024-05-06", "2024-05-07"}, partial) => 1
  working days("2024-05-06", "2024-05-12", {1, 1}) !! seven numerals
  find dates({"1.5.2024", {{"10:00:00"}}, 5}) => {'10:00:00'}
`,
);
