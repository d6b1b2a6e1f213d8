function curve(x) {
  const square = x * x;
  return 4 / (1 + square);
}
function integrate(steps) {
  let sum = 0;
  for (let i = 0; i < steps; i++) sum += curve((i + 0.5) / steps);
  return sum / steps;
}
console.log(Math.round(integrate(300_000_000) * 1_000_000));
