const LONGEST_COMPARED = 80;

/** Two swapped letters count as one slip. */
function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = previous[column] + (from[row] === to[column] ? 0 : 1);
      const isSwap = row > 0 && from[row] === to[column - 1] && from[row - 1] === to[column];
      current.push(
        Math.min(isSwap ? older[column - 1] + 1 : replace, replace, previous[column + 1] + 1, current[column] + 1),
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[to.length];
}

/** A hint naming the candidate that `name` is most likely a misspelling of. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  let best: string | undefined;
  let limit = Math.min(name.length - 1, Math.max(2, Math.floor(name.length / 3))) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < limit) [best, limit] = [candidate, distance];
  }
  return best === undefined ? undefined : `Did you mean '${best}'?`;
}

/** Stricter than a hint, for a warning that nothing else backs: Q1 is no slip of Q2, nor Date of Name. */
export function isSlipOf(name: string, other: string): boolean {
  const [left, right] = [name, other].map((text) => text.toLowerCase().replace(/[\s_-]/g, ""));
  const shorter = Math.min(left.length, right.length);
  if (left === right) return shorter > 0;
  if (shorter < 4 || shorter > LONGEST_COMPARED || left.replace(/\D/g, "") !== right.replace(/\D/g, "")) return false;
  // Plan A and Plan B are two things, and so are Rate and Date.
  if (/\s\S$/.test(name) || left[0] !== right[0]) return false;
  return editDistance(left, right) <= (shorter < 10 ? 1 : 2);
}
