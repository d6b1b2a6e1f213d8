export * from "./characters.js";
export * from "./extract.js";
export * from "./find.js";
export * from "./measure.js";
export * from "./pad.js";
export * from "./replace.js";
export * from "./trim.js";
