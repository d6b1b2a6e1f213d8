function sumOfScaled(rounds) {
  let total = 0;
  for (let round = 0; round < rounds; round++) {
    const values = [];
    for (let i = 0; i < 10000; i++) values.push(i + round);
    const scaled = values.map((value) => value * 3).map((value, index) => value + values[index]);
    for (const value of scaled) total += value;
  }
  return total;
}
console.log(sumOfScaled(4000));
