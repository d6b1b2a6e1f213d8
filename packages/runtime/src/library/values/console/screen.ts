import type { Runtime } from "../../../run/runtime.js";

const USUAL_SIZE = { columns: 80, rows: 24 };

export const screenSize = (rt: Runtime): typeof USUAL_SIZE => rt.host.terminal?.size() ?? USUAL_SIZE;

/** A negative number counts back from `size`, and a fraction below 1 is a share of it. */
export function onScreen(number: number, size: number): number {
  return Math.round(number < 0 ? size + number : number < 1 ? number * size : number);
}

/** An ANSI control sequence, such as `csi("A", 3)` for three rows up. */
export const csi = (command: string, ...parameters: number[]): string => `\x1b[${parameters.join(";")}${command}`;

export const send = (rt: Runtime, sequence: string): void => rt.host.terminal?.control(sequence);
