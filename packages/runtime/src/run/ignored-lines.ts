import type { B4PError, SourcePosition } from "../errors/error.js";
import { warningCounts } from "../errors/muting.js";
import type { Runtime } from "./runtime.js";

/** A line on which a comment turns a warning off. The file is named without its folder. */
export type IgnoredLine = readonly [code: string, file: string, line: number];

class IgnoredLines {
  readonly lines = new Set<string>();
  /** By code and stack trace, which saves reading the source map again. */
  readonly verdicts = new Map<string, boolean>();

  constructor(private readonly rt: Runtime) {
    rt.isIgnored = (problem) => this.covers(problem);
  }

  /** A comment covers all that its line calls. */
  private covers(problem: B4PError): boolean {
    const { rt, lines, verdicts } = this;
    const { code, message, stack = "" } = problem;
    const isListed = ({ file, line }: SourcePosition): boolean =>
      lines.has([code, file.split(/[/\\]/).pop(), line].join());
    const site = `${code} ${rt.at} ${stack.replace(message, "")}`;
    if (!verdicts.has(site)) verdicts.set(site, rt.locate(problem).some(isListed));
    const counts = rt.state(warningCounts);
    // A run that is to fail never mutes a code, however often a comment has let it pass.
    if (verdicts.get(site) && !rt.settings.failOnWarning) counts.set(code, (counts.get(code) ?? 0) + 1);
    return verdicts.get(site)!;
  }
}

const ignoredLines = (rt: Runtime): IgnoredLines => new IgnoredLines(rt);

/** The first statement of a program that has such comments. */
export function ignoreWarnings(rt: Runtime, ...ignored: IgnoredLine[]): void {
  const { lines, verdicts } = rt.state(ignoredLines);
  for (const line of ignored) lines.add(line.join());
  verdicts.clear();
}
