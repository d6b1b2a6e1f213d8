// Code that has no file, by the name in its stack frames. Each entry gives the code with its inline source map.

type Scripts = Map<string, () => string>;

/** What one run has compiled. */
export const evaluatedScripts = (): Scripts => new Map();

/** What the command line has compiled for this process. */
export const processScripts: Scripts = new Map();
