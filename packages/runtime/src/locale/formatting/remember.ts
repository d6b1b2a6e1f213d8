const CAPACITY = 256;

/** Keeps the results of a pure function, such as parsed templates, up to a fixed number. */
export function remember<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  let lastKey: string | undefined;
  let lastResult: Result;
  return (key) => {
    if (key === lastKey) return lastResult;
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= CAPACITY) results.clear();
      results.set(key, (result = compute(key)));
    }
    lastKey = key;
    return (lastResult = result);
  };
}
