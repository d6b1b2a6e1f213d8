import { analyzeCalls } from "./call-graph.js";
import { collectUsage } from "./collect-usage.js";
import { Demands } from "./demand.js";
import { inferTypes } from "./infer.js";
import { planStorage } from "./storage.js";
import type { Program } from "./units.js";

/** Runs the passes over a linked program. Their results are left on its units and literals. */
export function analyze(program: Program): Demands {
  for (const unit of program.units) {
    const parameters = unit.heading?.parameters.slice(0, unit.heading.minimum).map(({ name }) => name) ?? [];
    unit.usage = collectUsage(unit.body, parameters, program.hostFunctions);
  }
  analyzeCalls(program);
  planStorage(program);
  const demands = new Demands(program);
  if (program.optimizes) inferTypes(program, demands);
  return demands;
}
