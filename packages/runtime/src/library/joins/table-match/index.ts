export * from "./lookup-similar.js";
export * from "./reconcile.js";
