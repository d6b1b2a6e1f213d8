export * from "./basic.js";
export * from "./predicates.js";
export * from "./random.js";
export * from "./round.js";
export * from "./transcendental.js";
