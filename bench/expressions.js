// compileExpression against the same formula in JavaScript, each called from a loop of its own.
import assert from "node:assert";
import { compileExpression } from "b4pjs";
import { report, timed } from "./support/measure.js";

const CALLS = 100_000;

const FORMULAS = {
  linear: ["x[] * y[] + 3", (x, y) => x * y + 3],
  polynomial: ["((2.5 * x[] - 4) * x[] + y[]) * x[] - k[] * y[]", (x, y) => ((2.5 * x - 4) * x + y) * x - 1.25 * y],
  rational: ["(x[] + y[]) / (x[] * y[] + 1) - x[] / 3", (x, y) => (x + y) / (x * y + 1) - x / 3],
  distance: ["sqrt(x[] * x[] + y[] * y[]) + abs(x[] - y[])", (x, y) => Math.sqrt(x * x + y * y) + Math.abs(x - y)],
  trigonometric: ["sin(x[]) * cos(y[]) + exp(-x[])", (x, y) => Math.sin(x) * Math.cos(y) + Math.exp(-x)],
  powers: ["pow(x[], y[]) + ln(x[] + 1)", (x, y) => x ** y + Math.log(x + 1)],
  conditional: [
    "pick if(x[] > y[], max(x[], 2) * k[], min(y[], 3) - x[])",
    (x, y) => (x > y ? Math.max(x, 2) * 1.25 : Math.min(y, 3) - x),
  ],
};

/** A new function each time, so that V8 sees one formula at the call, as it would in an app. */
const loopFor = (label) =>
  new Function(
    "formula",
    `let sum = 0; // ${label}
    for (let call = 0; call < ${CALLS}; call++) sum += formula((call & 1023) / 256 + 0.5, (call & 255) / 64 + 0.25);
    return sum;`,
  );

for (const [name, [source, twin]] of Object.entries(FORMULAS)) {
  const compiled = compileExpression(source, { parameters: ["x", "y"], constants: { k: 1.25 } });
  const contenders = [compiled, twin].map((formula, index) => {
    const loop = loopFor(`${name} ${index}`);
    return () => timed(() => loop(formula));
  });
  // Rounds this short can hit a quiet moment on one side only, so it is the median pair that counts, not the fastest.
  const pairs = Array.from({ length: Number(process.env.ROUNDS ?? 200) }, () => contenders.map((run) => run()));
  const ratioOf = ([ours, theirs]) => ours.seconds / theirs.seconds;
  const [ours, theirs] = pairs.sort((left, right) => ratioOf(left) - ratioOf(right))[pairs.length >> 1];
  assert.ok(Math.abs(ours.result / theirs.result - 1) < 1e-9, `${name} gives something else than its twin`);
  const perCall = ({ seconds }) => `${((seconds * 1e9) / CALLS).toFixed(1)} ns`;
  report(name, ours.seconds / theirs.seconds, 1.5, `${perCall(ours)} against ${perCall(theirs)}`);
}
