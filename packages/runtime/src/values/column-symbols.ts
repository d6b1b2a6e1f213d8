import { hasWildcards } from "./wildcard.js";

/** What a built-in may look for among softquoted columns. `mayBeColumnSymbol` has to know each of these. */
export type ColumnSymbol = "" | "*" | ".." | `#${string}`;

/** Whether a text, where columns are named, can mean anything else in single quotes than in double ones. */
export const mayBeColumnSymbol = (text: string): boolean => text === "" || /[<>.]/.test(text) || hasWildcards(text);
