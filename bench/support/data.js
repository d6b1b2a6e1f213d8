import fs from "node:fs";

export function writeLines(file, header, count, line) {
  const descriptor = fs.openSync(file, "w");
  fs.writeSync(descriptor, `${header}\n`);
  for (let start = 0; start < count; start += 10_000) {
    let text = "";
    for (let index = start; index < Math.min(count, start + 10_000); index++) text += `${line(index)}\n`;
    fs.writeSync(descriptor, text);
  }
  fs.closeSync(descriptor);
}
