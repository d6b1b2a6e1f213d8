// Writes packages/playground/dist. With --serve it serves it too, on the port in PORT or the first free one from 8000.
import { context } from "esbuild";
import { buildPlayground } from "../packages/playground/build.js";

const servedir = "packages/playground/dist";
await buildPlayground(servedir);
if (process.argv.includes("--serve")) {
  const { PORT } = process.env;
  const { port } = await (
    await context({})
  ).serve({ servedir, host: "127.0.0.1", ...(PORT && { port: Number(PORT) }) });
  console.log(`The playground is at http://127.0.0.1:${port}/. Ctrl-C stops it.`);
} else console.log(`Wrote ${servedir}`);
