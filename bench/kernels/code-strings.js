function sumOfFormulas(rounds) {
  const sales = [];
  for (let i = 1; i <= 1_000_000; i++) sales.push({ price: (i % 400) / 4, units: i % 9 });
  let sum = 0;
  for (let round = 0; round < rounds; round++) {
    const formula = new Function("row", `return row.price * row.units + ${round}`);
    for (const sale of sales) sum += formula(sale);
  }
  return sum;
}
console.log(sumOfFormulas(40));
