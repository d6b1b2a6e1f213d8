import fs from "node:fs";
import path from "node:path";

const NAMES = ["Anna", "Bob", "Chloé", "Dmitri", "Eve", "Farid", "Gus", "Hana"];

/** Writes the four tables. `scale` multiplies their rows and their keys. */
export function generate(folder, scale) {
  let seed = 1;
  const pick = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const write = (name, header, count, row) => {
    const lines = Array.from({ length: count }, (_, index) => row(index).join());
    fs.writeFileSync(path.join(folder, name), `${header}\n${lines.join("\n")}\n`);
  };
  const products = 10_000 * scale;
  write("s.csv", "id,region,product,customer,qty,price,discount,day,status,email,amount", 200_000 * scale, (id) => [
    id,
    `Region ${pick(12)}`,
    `P${pick(products)}`,
    ` ${NAMES[pick(8)]} Name${pick(50_000 * scale)} `,
    1 + pick(20),
    ((1 + pick(99_999)) / 100).toFixed(2),
    pick(30),
    `${2015 + pick(10)}-0${1 + pick(9)}-${10 + pick(18)}`,
    ["open", "paid", "lost"][pick(3)],
    `u${id}@ex${pick(50 * scale)}.org`,
    `CHF ${1 + pick(99)}'${100 + pick(900)}.50`,
  ]);
  write("p.csv", "product,category", products, (index) => [`P${index}`, `C${index % 40}`]);
  write("r.csv", "email,group", 50 * scale, (index) => [`*@ex${index}.org`, `G${index}`]);
  const days = Array.from({ length: 1500 }, (_, day) => `d${day}`);
  write("w.csv", ["place", ...days].join(), 400 * scale, (index) => [
    `place ${index}`,
    ...days.map((_, day) => day * 3 + pick(40)),
  ]);
}
