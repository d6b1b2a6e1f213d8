// `node --import b4pjs/register app.mjs` lets the app import .b4p files.
import { register } from "node:module";

// The compiled code is in no file, so only Node itself can lead an error's stack back to B4P.
process.setSourceMapsEnabled(true);
register("./hooks.js", import.meta.url);
