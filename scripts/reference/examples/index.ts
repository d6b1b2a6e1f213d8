import type { Examples } from "./example.js";
import { FILES } from "./files.js";
import { JOINS } from "./joins.js";
import { LANGUAGE } from "./language.js";
import { TABLES } from "./tables.js";
import { VALUES } from "./values.js";

export const EXAMPLES: Examples = { ...LANGUAGE, ...VALUES, ...TABLES, ...JOINS, ...FILES };
