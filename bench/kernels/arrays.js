function sorted(size) {
  const a = new Array(size).fill(0);
  let seed = 1;
  for (let i = 0; i < size; i++) {
    seed = (seed * 16807) % 2147483647;
    a[i] = seed % 100000;
  }
  for (let i = 1; i < size; i++) {
    const value = a[i];
    let j = i - 1;
    for (; j >= 0 && a[j] > value; j--) a[j + 1] = a[j];
    a[j + 1] = value;
  }
  return a;
}
const a = sorted(45000);
console.log(`${a[0]} ${a[a.length / 2]} ${a.at(-1)}`);
