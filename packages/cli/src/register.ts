// `node --import b4pjs/register app.mjs` lets the app import .b4p files.
import nodeModule from "node:module";

/** `register` is deprecated from here on. In older releases `registerHooks` is missing, or upsets other loaders. */
const FIRST_WITH_OWN_THREAD_HOOKS = 25;

// The compiled code is in no file, so only Node itself can lead an error's stack back to B4P.
process.setSourceMapsEnabled(true);

const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => void };
const hooks = new URL("hooks.js", import.meta.url).href;
if (registerHooks && parseInt(process.versions.node) >= FIRST_WITH_OWN_THREAD_HOOKS) registerHooks(await import(hooks));
else nodeModule.register(hooks);
