import { budgetExhausted } from "../errors/catalogue/language.js";
import type { Runtime } from "./runtime.js";

const stepsTaken = (): { count: number } => ({ count: 0 });

/** Compiled into loops, functions and code pieces only when a budget is set. */
export function step(rt: Runtime, budget: number): void {
  if (++rt.state(stepsTaken).count > budget) throw budgetExhausted(budget);
}

/** Starts afresh for a call from JavaScript. */
export function resetSteps(rt: Runtime): void {
  rt.state(stepsTaken).count = 0;
}
