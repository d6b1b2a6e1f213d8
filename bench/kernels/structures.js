function tally(rounds) {
  const counts = new Map();
  let seed = 1;
  for (let round = 0; round < rounds; round++) {
    seed = (seed * 16807) % 2147483647;
    const key = "key " + (seed % 5000);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
const counts = tally(6_000_000);
console.log(`${counts.size} ${Math.max(...counts.values())}`);
