function sumOfLarge(rounds) {
  const sales = [];
  for (let i = 1; i <= 1_000_000; i++) sales.push({ price: (i % 400) / 4, units: i % 9, total: 0 });
  let sum = 0;
  for (let round = 0; round < rounds; round++) {
    for (const sale of sales) {
      sale.total = sale.price * sale.units + round;
      if (sale.total > 300) sum += sale.total;
    }
  }
  return sum;
}
console.log(sumOfLarge(60));
