// `node --import b4pjs/register app.mjs` lets the app import .b4p files.
import { register } from "node:module";

register("./hooks.js", import.meta.url);
