// The pool of b4pjs/runner, and host functions that wait for a real database and a real server.
import http from "node:http";
import { once } from "node:events";
import { PGlite } from "@electric-sql/pglite";
import { createPool } from "../../../dist/runner.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { isRunning, until } from "./project.js";

const pool = createPool({ size: 1 });
test.after(() => pool.close());
const run = (source: string, options = {}) => pool.run({ source }, options);
const failure = (running: Promise<unknown>) => running.then(assert.unreachable, (error) => error);

test("one process serves run after run, and carries nothing over", async () => {
  const looking = `table initialize(u, {{a}, {1.5}}); table save(u, "u.csv");
    echo(existing(v[]), table existing(t), function existing(f), file existing("t.csv"), working directory());
    echo(local settings[locale], runtime settings[epsilon], " ", str(1234.5, "#,##0.00", local), input(), 1 / 3);`;
  const before = await run(looking, { input: "own" });
  const { pids } = pool.stats;
  const changing = `v[] = 1; table initialize(t, {a}); table save(t, "t.csv"); define function(f) { return(1); }
    directory create(d); working directory(d); set locale(de_DE); runtime settings[epsilon] = 0.1; echo(1 / 0);`;
  assert.is((await failure(run(changing, { input: "left\nover", functions: { g() {} } }))).code, "R102");
  assert.equal(await run(looking, { input: "own" }), before);
  assert.is((await failure(run("g();"))).code, "C201");
  assert.equal(pool.stats.pids, pids);
});

test("it bounds how many run and wait, and serves them in order", async () => {
  const small = createPool({ size: 2, maxWaiting: 2 });
  const gates = new Map<number, () => void>();
  const functions = { gate: (id: number) => new Promise<void>((open) => gates.set(id, open)) };
  const start = (id: number, signal?: AbortSignal) =>
    small.run({ source: `gate(${id}); echo(${id});` }, { functions, signal });
  const controller = new AbortController();
  const runs = [start(0), start(1), failure(start(2, controller.signal)), start(3)];
  assert.is((await failure(start(4))).code, "R513");
  await until(() => gates.size === 2);
  const { running, waiting, pids } = small.stats;
  assert.equal([running, waiting, pids.length], [2, 2, 2]);

  controller.abort();
  assert.is((await runs[2]).code, "R512");
  const last = failure(start(5));
  gates.get(0)();
  assert.is((await runs[0]).output, "0\n");
  await until(() => gates.has(3));
  assert.equal([gates.has(5), small.stats.pids], [false, pids]);

  const cancelled = Promise.all([failure(runs[1]), failure(runs[3]), last]);
  await small.close();
  assert.equal(
    [...(await cancelled), await failure(start(6))].map(({ code }) => code),
    Array(4).fill("R512"),
  );
  assert.equal([pids.filter(isRunning), small.stats], [[], { running: 0, waiting: 0, pids: [] }]);
});

test("a process is replaced for another memory limit, after a large run, and if it dies while idle", async () => {
  await run("");
  const [first] = pool.stats.pids;
  await run("", { memoryMb: 400 });
  assert.equal([pool.stats.pids.length, isRunning(first)], [1, false]);
  await run('s[] = "a"; repeat(26) s[] = s[] + s[]; t[] = +s[];');
  assert.equal(pool.stats.pids, []);
  await run("");
  process.kill(pool.stats.pids[0], "SIGKILL");
  await until(() => pool.stats.pids.length === 0);
  assert.is((await run("echo(1);")).output, "1\n");
});

test("a script reads from and writes to PostgreSQL, and fetches from a server", async () => {
  const db = await PGlite.create();
  await db.exec(`create table orders (zip text, net int, currency text); create table totals (zip text, gross float8);
    insert into orders values ('09991', 10, 'CHF'), ('10005', 4, 'GBP'), ('09991', 20, 'CHF');`);
  const server = http.createServer(({ url }, response) => response.end(url === "/CHF" ? "2" : "1.5"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const functions = {
    query: { parameters: ["into: new table", "sql: string"], run: async (_, sql) => (await db.query(sql)).rows },
    "rate of": async (currency) => (await fetch(`http://127.0.0.1:${server.address().port}/${currency}`)).json(),
    store: {
      parameters: ["rows: table"],
      cells: "by column",
      run: (rows) =>
        db.query("insert into totals select * from json_to_recordset($1) as r(zip text, gross float8)", [rows]),
    },
  };
  try {
    const script = `echo(query(orders, "select zip, net as gross, currency from orders"));
      table process(orders, [gross] *= rate of([currency]));
      table consolidate(orders, zip, gross, sum); store(orders);`;
    assert.is((await run(script, { functions })).output, "3\n");
    assert.equal((await db.query("select * from totals order by zip")).rows, [
      { zip: "09991", gross: 60 },
      { zip: "10005", gross: 6 },
    ]);
    const error = await failure(run('\nquery(t, "select * from nowhere");', { functions }));
    assert.equal([error.code, error.line, error.cause.code], ["R599", 2, "42P01"]);
    assert.match(error.message, "nowhere");
  } finally {
    server.close().closeAllConnections();
    await db.close();
  }
});

test("a result that cannot be copied matters only where it is used", async () => {
  const functions = { connect: async () => ({ close() {} }), today: () => new Date(2024, 1, 29) };
  assert.is((await run("connect(); echo(today() + 1);", { functions })).output, "2024-03-01\n");
  assert.is((await failure(run("x[] = connect();", { functions }))).code, "R504");
});

test("many calls in a row each get their own answer", async () => {
  const script = "for (i[] = 0, i[] < 3000, i[]++) if (same(i[]) != i[]) echo(i[]);";
  assert.is((await run(script, { functions: { same: async (n) => n } })).output, "");
});

test.run();
