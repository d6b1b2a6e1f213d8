import { cases } from "./cases.js";

cases(
  "basics",
  `
  round({2.5, -2.5, 0.49})                   => {3,-3,0}
  round({2.675, 1.1}, {0.01, 0.4})           => {2.68,1.2}
  {round up(0.1 + 0.2, 0.1) == 0.3, round down(0.3, 0.1) == 0.3} => {true,true}
  round(1, 0)                                !! round(): Parameter 'interval' must be more than 0
  round up("1")                              !! round up(): Parameter 'value' must be a numeral, but it is the string '1'
  mod({-7, 7.5}, 2)                          => {-1,1.5}
  mod(1, 0)                                  !! mod(): Parameter 'divisor'
  {odd(-3), even(0), whole("x"), abs({-1, "", null()})} => {true,true,'x',{1,'',# Invalid Value #}}
  {zebra(-4), zebra(2.9, 2), zebra(4, 0, 0)} => {false,true,false}
  {hex to decimal("zz ff", 3), hex to decimal("ffff", 1, 2)} => {255,255}
  hex to decimal("10000000000000000")        !! at most 16
  {is integer("-4.0"), is numeric("4 "), is numeric(true)} => {true,false,false}
  r[] = random({300:-2}, 1); echo(+trim(r[])) => {-2,-1,0,1}
  distribute amount(9.5, 4, row wise)        => {3,2.5,2,2}
  {sum(distribute amount(9.5, 4, random)), +distribute amount(-9, 4, row wise random)} => {9.5,{-3,-2,-2,-2}}
  distribute amount(1, 0)                    !! 1 or more
  {cbrt(-27), pow(5), 10p(-2), cos deg(90) == 0, tan deg(45), atan deg(1), acos deg(0.5)} => {-3,5,0.01,true,1,45,60}
  vtype({sqrt(-1), ln(0), acosh(0), atanh(1), tan deg(90)}) => {'void','void','void','void','void'}
  {sqrt(-1), ln(0), ln(-1)}                  => {# Neg. Square Root #,# Infinitive Value #,# Invalid Value #}
  sqrt(-1) + 1                               !! void
  pow(-8, 0.5)                               !! pow(): Parameter 'exponent'
  exp(1000)                                  !! exp(): Parameter 'value'
`,
);

cases(
  "series",
  `
  {add({1, 2, 3, 4}, -3, -2), add({1}, {2}), mul(2, true, 4), and({true, false}), or(false, true), xnor(false, false)} => {5,{1,2},8,false,true,true}
  {sum({}), average({}), sum({1, 2}, 5)}     => {0,0,0}
  {average(4, "", 2, 0), average ignore blanks(4, "", 2, 0), average ignore zero(4, "", 2, 0)} => {1.5,2,3}
  {median(9, "", 1, 0), median ignore zero(9, 1, 0), parallel(2, 0, "", 2)} => {1,5,1}
  sum(1, x)                                  !! sum(): Parameter 'value' must be a numeral or blank
  {min(2.50, 3), max ignore blanks(" ", -1), min ignore zero(0, 0), max({3, 9, 4}, 2)} => {2.50,-1,0,4}
  max(1, a)                                  !! like the others
  {min 123 ignore zero(x, "7", 9), max abc(true, 5), min string ignore case(b, A, a), min abc ignore blanks("", " ", a)} => {7,'true','A',' '}
  min numeral(1, "2")                        !! must be a numeral
  max string(a, 1)                           !! must be a string
  vmax string ignore case({a, Z}, m)         => {'m','Z'}
  limit(1, a, b)                             !! like the others
  count ignore blanks({}, {{}}, 0)           => 2
`,
);

cases(
  "conditional combinations",
  `
  sum if({1, 2, 4}, {a, a}, a)               => 3
  count if any({1, 2, 4}, {a, b, c, a}, (a), {1, 2, 3}, >2) => 2
  average ignore zero if({0, 2, 4}, {ab, ac, b}, 'a*') => 2
  max abc ignore case if any({b, A, C}, {1, 2, 3}, 1..2) => b
  {include if({a, b, c}, {1, 2, 3}, <>2), exclude if({a, b, c}, {1, 2}, 2)} => {{'a','c'},{'a','c'}}
  join unique if({a, a, b, c}, {1, 1, 1, 1}, (1), {1, 2, 3, 4}, <4, {"+"}) => a+b
  join ignore blanks if({a, "", b}, {1, 1, 1}, (1), {}) => ab
  {min if({1}, {1}, 2), median if({1}, {1}, 2)} => {0,0}
`,
);

cases(
  "statistics",
  `
  quantile ignore zero(0.5, {0, 0, 3, "", 5}) => 4
  quantile(2, {1})                           !! from 0 to 1
  quantile ignore zero(0.5, {0})             !! at least one number
  covariance({1, 2}, {1})                    !! equally long
  {gini({0, 4}), gini ignore zero({0, "", 4}), gini ignore blanks({0, "", 4})} => {0.5,1,0.5}
  gini({-1})                                 !! negative
  regression({1, 0}, exponential)            !! above 0
  linear interpolation({0, 5}, {1, 3}, {10, 20}, 2, zero) => {8,0}
  linear interpolation(0, {1, 3}, {10, 20})  !! from 1 to 3
  linear interpolation(2, {3, 1}, {10, 20})  !! ascending
  nearest left neighbor interpolation({2, 2.1, 9}, {1, 3}, {10, 20}, continue) => {10,20,20}
  nearest right neighbor interpolation({-9, 1.9, 2}, {1, 3}, {10, 20}, flat) => {10,10,20}
  left neighbor interpolation({2.9, 3}, {1, 3}, {10, 20}) + right neighbor interpolation({1, 1.1}, {1, 3}, {10, 20}) => {10,20,10,20}
  histogram({date(2020, 1, 5), date(2021, 1, 1), x}, {date(2021, 1, 1)}) => {1,1,1}
  histogram({{1}, {1}, {x}}, {{0}, {2}, {1}}){1}{0} => {0,0,1}
  histogram({1}, {2, 1})                     !! ascending
  histogram({{1}, {1}}, {1})                 !! dimensions
`,
);

cases(
  "matrices",
  `
  mmul({{1, 2, 3}}, {{1}, {0}, {2}})         => {{7}}
  mmul({{1, 2}}, {{1, 2}})                   !! 2 columns, but the right one has 1 rows
  mdet({{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}) == 0 => true
  minv({{1, 2, 3}, {4, 5, 6}, {7, 8, 9}})    !! determinant is not 0
  mdet({{1, 2}})                             !! a square matrix
  linear({{0, 2}, {4, 0}}, {{6}, {8}})       => {2,3}
  diagonal({a, b}, "")                       => {{'a',''},{'','b'}}
  transpose({{1, 2}, {3}})                   !! equally long
  compose matrix("", 1, "|", {{1.5, x}, {2, 3}}, "!") => {'|1.5    x| ','|  2    3|!'}
`,
);

cases(
  "finance",
  `
  {cagr({5}), cagr({100, "", 121}), cagr({1, 1, 9, 8, 8}, 3), cagr({1, 2}, 1, semesters)} => {0,0.1,1,3}
  cagr({0, 1})                               !! neither starts at 0
  irr({1, 2})                                !! some rate balances
  tv(1, 0.1, 0.1)                            !! other than the growth rate
  v[] = {100, "", 100}; discount(v[], 0.19, semesters); echo(v[]) => {100,0,81}
  distribute(20, 4, "2024-01-03", "2024-01-16", weeks, mon_fri, "2024-01-02", "2024-01-20", d[], v[]); echo(d[], v[]) => {'2024-01-01','2024-01-08','2024-01-15'}{4,12,4}
  distribute advance(20, 4, "2024-01-03", "2024-01-16", weeks, mon_fri, "2024-01-02", "2024-01-20", d[], v[]); echo(v[]) => {8,8,4}
  r[] = distribute(100, 0, "2024-01-30", 2, months, calendar, "2024-02-10", "2024-02-10", d[], v[], e[], l[], {"1900-02-14"}, {"2024-02-01", "2024-02-03"}); echo({r[], e[], v[], l[]}) => {true,4,{50},46}
  r[] = distribute(#days, 0, "2024-02-11", "2024-08-05", quarters whole months, 30_360, "2024-01-01", "2024-06-01", d[], v[]); echo(r[], v[]) => false{60,90}
  distribute(1, 0, "2024-01-01", 1, days, 30_360, "2024-01-01", "2024-01-02", d[], v[]); !! needs months
`,
);

cases(
  "Extended Math",
  `
  {log2(8), log base(1000, 10) == 3, root(-125, 3) == -5, hypot({3, 5}, {4, 12}), expm1(0), log1p(0)} => {3,true,true,{5,13},0,0}
  {sign({-2, 0, 3}), truncate(-2.7), fraction(-2.75), clamp({0, 9}, 1, 5), in range({1, 6}, 1, 5)} => {{-1,0,1},-2,-0.75,{1,5},{true,false}}
  {cot(deg to rad(45)), sec(0), csc(deg to rad(30)), sinc(0), atan2 deg(1, -1), rad to deg(atan2(0, -1)), deg to grad(90), grad to deg(50)} => {1,1,2,1,135,180,100,45}
  dot product({1, 2, 3}, {4, 5, 6})          => 32
  log2(0)                                    !! log2(): Parameter 'value' must be more than 0, but it is the numeral 0
  root(-4, 2)                                !! unless n is odd
  log base(4, 1)                             !! Parameter 'base'
  {bit and({12, -1}, 10), bit or(12, 10), bit xor(12, 10), bit not(0), shift left(1, 31), shift right(-9, 1)} => {{8,10},14,6,-1,2147483648,-5}
  {bit xor(9007199254740991, 4294967296), bit and(-2, 9007199254740991), shift right(9007199254740991, 52)} => {9007194959773695,9007199254740990,1}
  shift left(1, 53)                          !! 53 bits
  bit or(1.5, 1)                             !! bit or(): Parameter 'first' must be a whole number
  {and then(false, 1 / 0 > 0), or else(true, 1 / 0 > 0), and then(true, true), or else(false, false)} => {false,true,true,false}
  and then(true, 1)                          !! must be a boolean
  x[] = 3; echo(derivative(x[] * x[], x[]), " ", integrate(x[], x[], 0, 2), " ", x[]) => 6 2 3
  integrate(1 / x[], x[], 0, 1)              !! does not converge
  integrate(sqrt(x[]), x[], -1, 1)           !! Parameter 'formula' must be a numeral at
`,
  "include(Extended Math);",
);
