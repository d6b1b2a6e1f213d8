import fs from "node:fs";
import path from "node:path";

const PRODUCTS = 10_000;
const REGIONS = ["North", "South", "East", "West", "Central", "Islands"];
const NOTES = [
  "",
  "",
  "",
  "delivered",
  "delivered",
  "returned",
  "prepaid",
  '"late, urgent"',
  '"marked ""fragile"""',
  "gift",
];
const SERIES = Array.from({ length: 5000 }, (_, index) => (50_000 + 311 * index).toString(36));
const DATES = Array.from({ length: 1096 }, (_, day) => new Date(Date.UTC(2023, 0, 1 + day)).toISOString().slice(0, 10));

function writeLines(file, header, count, line) {
  const descriptor = fs.openSync(file, "w");
  fs.writeSync(descriptor, `${header}\n`);
  for (let start = 0; start < count; start += 10_000) {
    let text = "";
    for (let index = start; index < Math.min(count, start + 10_000); index++) text += `${line(index)}\n`;
    fs.writeSync(descriptor, text);
  }
  fs.closeSync(descriptor);
}

const hundredths = (count) => `${Math.floor(count / 100)}.${count % 100 < 10 ? "0" : ""}${count % 100}`;

/** Writes sales.csv and products.csv, and gives the sum in cents that the pipeline must arrive at. */
export function generate(folder, rows) {
  let seed = 1;
  const below = (limit) => {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    return (seed >>> 2) % limit;
  };
  const pick = (items) => items[below(items.length)];
  writeLines(
    path.join(folder, "products.csv"),
    "Product,Category,Supplier",
    PRODUCTS,
    (index) => `P-${10_000 + index},Category ${below(40)},Supplier ${below(700)}`,
  );
  let cents = 0;
  const header = "Id,Date,Region,Product,Customer,Quantity,Price,Discount,Reference,Note";
  writeLines(path.join(folder, "sales.csv"), header, rows, (index) => {
    const [quantity, price] = [1 + below(50), 100 + below(99_900)];
    if (quantity > 10) cents += quantity * price;
    const who = `${pick(DATES)},${pick(REGIONS)},P-${10_000 + below(PRODUCTS)},Customer ${below(50_000)}`;
    const reference = `R-${pick(SERIES)}-${1_000_000 + ((index * 7919) % rows)}`;
    return `${index + 1},${who},${quantity},${hundredths(price)},${hundredths(below(30))},${reference},${pick(NOTES)}`;
  });
  return cents;
}
