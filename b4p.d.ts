// Add "b4pjs/b4p" to `types` in tsconfig.json to import .b4p files from TypeScript.
declare module "*.b4p" {
  const run: import("b4pjs/runtime").Program;
  export default run;
}
