import { B4PError, formatError, memoryHost } from "b4pjs/runtime";
import summarise from "./summary.b4p";

const [picker, alert, output, table] = ["input", "[role=alert]", "output", "table"].map((selector) =>
  document.querySelector(selector),
);

function showRows(rows) {
  rows.forEach((cells, index) => {
    const row = table.insertRow();
    for (const cell of cells) {
      const textContent = cell.toLocaleString("en");
      row.append(Object.assign(document.createElement(index === 0 ? "th" : "td"), { textContent }));
    }
  });
}

picker.addEventListener("change", async () => {
  for (const element of [alert, output, table]) element.replaceChildren();
  const [file] = picker.files;
  if (!file) return;
  const host = memoryHost({ files: { "orders.csv": new Uint8Array(await file.arrayBuffer()) } });
  try {
    showRows(summarise({ host }).tables.orders);
    output.textContent = host.output;
  } catch (error) {
    if (!(error instanceof B4PError)) throw error;
    alert.textContent = formatError(error);
  }
});
