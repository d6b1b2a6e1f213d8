// POST a CSV file of orders, and get a workbook back.
import fs from "node:fs/promises";
import http from "node:http";
import { createPool } from "b4pjs/runner";
import { B4PError, formatError } from "b4pjs/runtime";

const MOST_UPLOAD_BYTES = 10 * 2 ** 20;
const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** The pool is full, or a fault is the service's own. Any other error comes from the upload or the script. */
const STATUS_OF_ERROR = { R513: 503, R514: 500, R599: 500 };

const read = (name) => fs.readFile(new URL(name, import.meta.url), "utf8");
const declared = JSON.parse(await read("b4pjs.json")).functions;
const functions = {
  "exchange rates": { ...declared["exchange rates"], run: async () => JSON.parse(await read("rates.json")) },
};
const pool = createPool({ size: 2, maxWaiting: 10, timeoutMs: 20_000, memoryMb: 256 });

/** Undefined if it is too large. The rest is still read, so that the client gets to see the answer. */
async function uploadOf(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) if ((size += chunk.length) <= MOST_UPLOAD_BYTES) chunks.push(chunk);
  return size <= MOST_UPLOAD_BYTES ? Buffer.concat(chunks) : undefined;
}

async function serve(request, response) {
  const refuse = (status, text) =>
    response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(text);
  const gone = new AbortController();
  response.on("close", () => gone.abort());
  try {
    if (request.method !== "POST") return refuse(405, "POST a CSV file of orders.\n");
    const upload = await uploadOf(request);
    if (!upload) return refuse(413, "The file is too large.\n");
    // Read for each request, so that an analyst's change counts at once.
    const script = { source: await read("report.b4p"), filename: "report.b4p" };
    const options = { files: { "upload.csv": upload }, functions, returnTables: [], signal: gone.signal };
    const workbook = (await pool.run(script, options)).readBytes("report.xlsx");
    response.writeHead(200, { "content-type": WORKBOOK, "content-disposition": 'attachment; filename="report.xlsx"' });
    response.end(workbook);
  } catch (error) {
    const status = error instanceof B4PError ? (STATUS_OF_ERROR[error.code] ?? 422) : 500;
    if (status === 500) console.error(error);
    refuse(status, status === 500 ? "The service has failed.\n" : formatError(error));
  }
}

const server = http.createServer(serve).listen(process.env.PORT ?? 8080, "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${server.address().port}/`);
});
