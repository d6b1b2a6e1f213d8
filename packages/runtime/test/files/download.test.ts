import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt } from "../../../../test/support/run.js";
import { formatError } from "../../src/errors/report.js";
import { memoryHost } from "../../src/host/memory-host.js";
import { download } from "../../src/host/node/download.js";
import { proxyFor } from "../../src/host/node/proxy.js";
import { fails, session } from "./session.js";

// Two servers, each of which also plays a proxy that answers by itself.
const SERVERS = `
  const login = (header = "") => Buffer.from(header.slice(6), "base64").toString();
  const ports = [];
  for (const _ of [0, 1]) {
    const server = require("node:http").createServer(({ url, headers }, response) => {
      const redirect = (location) => response.writeHead(302, { location }).end();
      if (url === "/file") response.end("grün");
      else if (url === "/packed") response.setHeader("content-encoding", "gzip").end(require("node:zlib").gzipSync("grün"));
      else if (url === "/moved") redirect("/file");
      else if (url === "/loop") redirect("/loop");
      else if (url === "/near") redirect("http://" + headers.host + "/who");
      else if (url === "/far") redirect("http://127.0.0.1:" + ports[1] + "/who");
      else if (url.endsWith("/who")) response.end([url, login(headers.authorization), login(headers["proxy-authorization"])].join("|"));
      else if (url === "/cut") response.writeHead(200, { "content-length": 99 }).write("x", () => response.destroy());
      else if (url !== "/silent") response.writeHead(404).end();
    });
    server.on("connect", ({ url, headers }, socket) =>
      socket.end("HTTP/1.1 403 " + url + " " + login(headers["proxy-authorization"]).length + "\\r\\n\\r\\n"));
    server.listen(0, "127.0.0.1", () => {
      if (ports.push(server.address().port) === 2) require("node:worker_threads").parentPort.postMessage(ports);
    });
  }`;

let servers: Worker;
let [site, otherSite] = ["", ""];

function setProxies(variables = {}) {
  for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) delete process.env[name];
  Object.assign(process.env, variables);
}

test.before(async () => {
  servers = new Worker(SERVERS, { eval: true, execArgv: [] });
  [site, otherSite] = (await once(servers, "message"))[0].map((port) => `127.0.0.1:${port}`);
});
test.before.each(() => setProxies());
test.after(() => void servers.terminate());

const fetched = (url) => Buffer.from(download(url, 10)).toString();

test("downloads follow redirects, and report statuses and silence", () => {
  const environment = {};
  const { call, text, rt } = session({}, { network: { download }, environment: (name) => environment[name] });
  assert.is(call("file download", `${site}/moved`, "a"), "OK");
  assert.is(call("file download silently", `${site}/file`, "a"), "File already existing");
  fails(() => call("file download overwrite", `http://${site}/none`, "a"), /404 Not Found/);
  assert.is(call("file download overwrite all", [`${site}/loop`, `${site}/cut`, `${site}/packed`], ["a", "a", "b"]), 1);
  environment.B4PJS_DOWNLOAD_TIMEOUT = "0.2";
  fails(() => call("file download overwrite", `${site}/silent`, "a"), /silent for 0.2 seconds/);
  assert.equal([text("a"), text("b"), rt.host.files.list(".").sort()], ["grün", "grün", ["a", "b"]]);
});

test("credentials in an address go to its server, and to no other", () => {
  assert.is(fetched(`http://ann:p%40ss%C3%A9@${site}/near`), "/who|ann:p@ssé|");
  assert.is(fetched(`http://ann:secret@${site}/far`), "/who||");
});

test("a password is never printed", () => {
  for (const address of [
    `http://ann:s3cret@${site}/file`,
    `ann:s3cret@${site}/none`,
    `http://ann:s3/cret@${site}/`,
    `ftp://ann:s3cret@${site}`,
  ]) {
    const host = Object.assign(memoryHost(), { network: { download } });
    const { error } = attempt(`file download( "${address}", a );`, { host });
    const printed = host.status + (error ? formatError(error) : "");
    assert.match(printed, "ann:***");
    assert.not.match(printed, /s3|cret/);
  }
});

test("the proxy variables", () => {
  setProxies({ HTTP_PROXY: `bob:pw@${site}` });
  assert.is(fetched(`http://ann:x@${otherSite}/who`), `http://${otherSite}/who|ann:x|bob:pw`);
  setProxies({ https_proxy: `http://bob:pw@${site}` });
  assert.is(fetched(`http://${otherSite}/who`), "/who||");
  fails(
    () => fetched(`https://${otherSite}/who`),
    RegExp(`proxy answered 403 ${otherSite} 6 .through the proxy ${site}`),
  );
  setProxies({ ALL_PROXY: `socks5://${site}` });
  fails(() => fetched(`http://${otherSite}/who`), /no http or https address/);
});

test("no_proxy", () => {
  setProxies({ all_proxy: "proxy.test", NO_PROXY: "A.test, .b.test,c.test:8080 10.0.0.0/8,::1" });
  const isDirect = (host) => proxyFor(new URL(`http://${host}/`)) === "";
  assert.ok(["a.test", "x.a.test", "x.b.test", "c.test:8080", "10.2.3.4", "[::1]"].every(isDirect));
  assert.not.ok(["xa.test", "c.test", "11.2.3.4"].some(isDirect));
  setProxies({ all_proxy: "proxy.test", no_proxy: "*" });
  assert.ok(isDirect("c.test"));
});

test.run();
