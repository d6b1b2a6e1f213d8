function countHits(rounds) {
  const parts = Array.from({ length: 1000 }, (_, i) => `AB-${i * 37}-x${i % 7}`);
  let hits = 0;
  for (let round = 0; round < rounds; round++) {
    for (const part of parts) {
      if (part.endsWith("-x3")) hits++;
      if (/^AB-\d\d\d-/.test(part)) hits++;
      if (/1.*9.*x.$/.test(part)) hits++;
    }
  }
  return hits;
}
console.log(countHits(8000));
