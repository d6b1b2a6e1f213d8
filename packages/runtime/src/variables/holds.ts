import type { Place } from "./place.js";
import type { Variable } from "./variable.js";

/** The variable that a place names or, if that is missing, the last one on the way to it. */
function deepestExisting({ root, keys }: Place): Variable {
  let node = root;
  for (const key of keys) {
    const member = node.exists ? node.find(key) : undefined;
    if (!member) break;
    node = member;
  }
  return node;
}

/** Keeps a variable from being deleted while `action` works out what will be written to it. */
export function holding<Result>(place: Place, action: () => Result): Result {
  const node = deepestExisting(place);
  node.holds++;
  try {
    return action();
  } finally {
    node.holds--;
  }
}

/** The two halves of `holding`, for a whole variable in a loop. */
export const hold = (node: Variable): void => void node.holds++;
export const release = (node: Variable): void => void node.holds--;
