import { describeValue } from "../../values/text.js";
import { defineError } from "../error.js";

export const invalidDate = defineError(
  "V101",
  "A text or a group of numbers is not a valid date or time.",
  (text: string, problem: string, hint?: string) => [`Cannot read ${describeValue(text)} as a date: ${problem}.`, hint],
);
export const endOfInput = defineError("V102", "The script asks for input, but there is no more.", () => [
  "The input ended while the script was waiting for an answer.",
  "Run it at a terminal, or pipe in a line for each question.",
]);
