function productTotal(n) {
  const matrix = (cell) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => cell(i, j)));
  const a = matrix((i, j) => (i + j) / 8);
  const b = matrix((i, j) => (i - j) / 4);
  let total = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += a[i][k] * b[k][j];
      total += sum;
    }
  }
  return total;
}
console.log(productTotal(560));
