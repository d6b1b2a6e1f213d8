export * from "./manipulate.js";
