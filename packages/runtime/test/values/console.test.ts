import { AnsiRenderer } from "@b4pjs/runtime/host/console/ansi.js";
import { progress } from "@b4pjs/runtime/host/console/progress.js";
import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { failure, output } from "../../../../test/support/run.js";

/** A 40 by 10 terminal with a clock that only moves when the program pauses. Escapes show as ^. */
function atTerminal(keys = []) {
  const host = memoryHost();
  const renderer = new AnsiRenderer();
  const control = (sequence) => host.write(sequence.replaceAll("\x1b", "^"));
  let clock = 0;
  return Object.assign(host, {
    now: () => new Date(2024, 0, 10, 12, 0, 0, clock),
    elapsed: () => clock,
    sleep: (milliseconds) => void (clock += milliseconds),
    terminal: {
      showsEffects: true,
      showsProgress: true,
      takesInput: true,
      size: () => ({ columns: 40, rows: 10 }),
      effect: (code, theme) => control(renderer.render(code, theme)),
      control,
      readKey: (milliseconds = 0) => keys.shift() ?? void (clock += milliseconds),
      cursor: () => ({ column: 7, row: 9 }),
    },
  });
}

for (const [source, expected, keys] of [
  [
    "text color(red); text color('#0000FF'); text color(previous); text color;",
    "^[38;2;255;0;0m^[38;2;0;0;255m^[38;2;255;0;0m^[39m",
  ],
  [
    "background color({-5, 128, 999}); print('&DARK BROWN;&light salmon;');",
    "^[48;2;0;128;255m^[48;2;100;50;0m^[38;2;255;201;210m",
  ],
  ["console[theme colors, ok] = '#010203'; print('&ok;');", "^[38;2;1;2;3m"],
  [
    "boldface; print('&boldface;&reverse on;'); underscore(false); reset console; reverse;",
    "^[1m^[22m^[7m^[24m^[0m^[7m",
  ],
  ["print('&arrow-up;&home;&ctrl-home;&f1;');", "^[A^[G^[H"],
  ["cursor(-5, 0.5); cursor(3, 0); cursor(left, -2); cursor(column, 0.25); cursor(lines up);", "^[5;35H^[2C^[10G^[1F"],
  [
    "cursor(restore); cursor(memorize); cursor(restore); cursor(space below, 2); cursor(hide);",
    "^7^[9;7H^D^D^[2A^[?25l",
  ],
  ["clear(left, 3); clear(rows below, 5);", "^7^[3C^[1K^8^7^[1B^[2K^8"],
  ["clear(back); clear(alt); clear(alt); clear(back);", "^[?1049h^[H^[?1049l"],
  ["print(console(width), console(x cursor)); print bar('-', 0.25, 4);", "407    ------\n"],
  [
    "print(code(getch()) - 1081344, ' ', getch() == '&ctrl-shift-f5;', getch() == new line);",
    "8 truetrue",
    ["\x1b[A", "\x1b[15;6~", "\r"],
  ],
  ["print(input quick ignore case('? ', yn));", "? N\nN", ["x", "n"]],
  [
    "a[] = input to complete(abc, '> '); print('|', a[]);",
    /\|Xa😀$/,
    ["\x7f", "\x1b[H", "X", "\x1b[C", "\x1b[3~", "😀", "\r"],
  ],
  [
    "watch start; sleep(1.5); print(watch stop()); sleep(9); watch continue; sleep(0.002); print(' ', watch reset(), ' ', watch read());",
    "1500 1502 0",
  ],
  [
    "watch start; sleep until('11:00'); print(watch start()); sleep until('2001-01-01'); sleep until(''); print(' ', watch read());",
    "82800000 0",
  ],
  ["watch start; print(wait(5), wait(2), watch read());", "q2000", ["q"]],
]) {
  test(source, () => {
    const printed = output(source, { host: atTerminal(keys) });
    if (typeof expected === "string") assert.is(printed, expected);
    else assert.match(printed, expected);
  });
}

test("a countdown is redrawn on standard error", () => {
  const host = atTerminal();
  assert.is(output("sleep countdown(2, Tea);", { host }), "");
  assert.equal(host.status.match(/Tea [\w .]+/g), [
    "Tea Waiting for 2 seconds ...",
    "Tea Waiting for 1 seconds ...",
    "Tea Waiting done",
  ]);
});

test("progress shows only once an operation is slow, and never in a quiet run", () => {
  for (const [verbose, expected] of [
    ["low", "\rSorting 50%\x1b[K\r\r\x1b[K"],
    ["quiet", ""],
  ]) {
    const host = atTerminal();
    const rt = new Runtime(host);
    rt.settings.verbose = verbose;
    const bar = progress(rt, "Sorting", 100_000);
    bar.update(10_000);
    host.sleep(1000);
    bar.update(50_000);
    bar.done();
    assert.is(host.status, expected);
  }
});

test("input asks again until the answer fits", () => {
  const source = `echo({input("", integer, >2), input("", boolean), input("", date), input("", time), input("", character, 'a'..'c'), input to complete(x, "")});`;
  const input = ["2.5", "1", "3", "maybe", "N", "7:30", "2020-02-30", "2020-02-03", "7:30", "ab", "z", "b", "y"].join(
    "\n",
  );
  assert.is(output(source, { input }), "{3,false,'2020-02-03','07:30:00','b','y'}\n");
});

test("keys and lines share piped input", () => {
  assert.is(
    output("echo({getch(), input(), getch(yn), code(getch())});", { input: "abc\nxy\n\n" }),
    "{'a','bc','y',10}\n",
  );
});

test("the end of input is an error", () => {
  for (const call of ["input()", "getch()", "input quick('?', y)"]) assert.is(failure(`echo(${call});`).code, "V102");
});

test("the clipboard belongs to the host's processes", () => {
  let held;
  const host = Object.assign(memoryHost(), { processes: { clipboard: (text) => (held = text ?? held) } });
  assert.is(output("print(clipboard()); clipboard(1.50); print(clipboard());", { host }), "1.50");
  assert.match(host.status, "not available");
});

test("the locale comes from the environment", () => {
  for (const [environment, name] of [
    [{ LANG: "fr_BE.UTF-8" }, "fr_BE"],
    [{ LANG: "fr_BE", LC_ALL: "de_LU" }, "de_DE"],
    [{ LANG: "C.UTF-8" }, "en_US"],
    [{ LANG: "ja_JP" }, "en_US"],
  ]) {
    assert.is(output("print(local settings[locale]);", { environment }), name);
  }
});

test("set locale reads a file of locales", () => {
  const files = {
    "own.csv": "Locale;Language;Country;Decimal Separator;Thousand Separator\nes_MX;Spanish;Mexico;,;_\n",
  };
  const source = `set locale(mexico, "own.csv"); print(str(1234.5, "0.0", local), str(date(2020, 1, 1), " Mmmm", es_MX));`;
  assert.is(output(source, { files }), "1_234,5 Enero");
});

test.run();
