function countInside(size) {
  let inside = 0;
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      const cr = (2 * x) / size - 1.5;
      const ci = (2 * y) / size - 1;
      let zr = 0;
      let zi = 0;
      let round = 0;
      while (round < 250 && zr * zr + zi * zi <= 4) {
        const next = zr * zr - zi * zi + cr;
        zi = 2 * zr * zi + ci;
        zr = next;
        round++;
      }
      if (round === 250) inside++;
    }
  }
  return inside;
}
console.log(countInside(1500));
