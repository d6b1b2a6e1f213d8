// npm run oracle -- [first seed] [minutes]: compares the compiler with the evaluator, and shrinks what differs.

import { judge, shrink } from "./compare.js";
import { randomSample } from "./programs.js";

const [firstSeed = 1, minutes = 1] = process.argv.slice(2).map(Number);
const MOST_REPORTS = 4;
const deadline = Date.now() + minutes * 60_000;
const totals = { programs: 0, finished: 0, otherErrors: 0, differences: 0 };

for (let seed = firstSeed; Date.now() < deadline && totals.differences < MOST_REPORTS; seed++) {
  const sample = randomSample(seed);
  const { difference, hasFinished, hasOtherError } = judge(sample);
  totals.programs++;
  totals.finished += Number(hasFinished);
  totals.otherErrors += Number(hasOtherError);
  if (!difference) continue;
  totals.differences++;
  const isInvalid = (text = "") => /"error":"C/.test(text);
  const small = shrink(sample, (one) => {
    const found = judge(one).difference;
    return found !== undefined && isInvalid(found) === isInvalid(difference);
  });
  const part = small.source.includes("part.b4p") ? `\npart.b4p: ${small.files["part.b4p"]}` : "";
  console.log(
    `seed ${seed}, given ${JSON.stringify(small.variables)}:\n${small.source}${part}\n${judge(small).difference}\n`,
  );
}
console.log(totals);
process.exitCode = totals.differences > 0 ? 1 : 0;
