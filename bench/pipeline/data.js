import path from "node:path";
import { writeLines } from "../support/data.js";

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

const hundredths = (count) => `${Math.floor(count / 100)}.${count % 100 < 10 ? "0" : ""}${count % 100}`;

function randomSource() {
  let seed = 1;
  const below = (limit) => {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    return (seed >>> 2) % limit;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/** Writes contacts.csv, which is mostly text, and cities.csv. */
export function generateContacts(folder, rows) {
  const { below, pick } = randomSource();
  writeLines(path.join(folder, "cities.csv"), "City,Country", 5000, (index) => `City ${index},Country ${index % 90}`);
  writeLines(path.join(folder, "contacts.csv"), "Id,Name,Email,Street,City,Status,Since,Note,Score", rows, (index) => {
    const name = `${pick(["Anna", "Bob", "Chloé", "Dmitri", "Eve", "Farid"])} N${pick(SERIES)}`;
    const address = `u${index}@ex${below(50)}.org,${1 + below(200)} S${pick(SERIES)} Road,City ${below(5000)}`;
    const status = pick(["new", "active", "active", "closed"]);
    return `C${1_000_000 + index},${name},${address},${status},${pick(DATES)},${pick(NOTES)},${below(1e9) / 1e6}`;
  });
}

/** Writes sales.csv and products.csv, and gives the sum in cents that the pipeline must arrive at. */
export function generate(folder, rows) {
  const { below, pick } = randomSource();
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
