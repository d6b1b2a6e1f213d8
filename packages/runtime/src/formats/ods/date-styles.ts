import type { AttributeReader } from "../markup/scan.js";

const LONGEST_ANCESTRY = 20;

/** Tells which cell styles show a date with its time, so that midnight is kept as in other workbooks. */
export class DateStyles {
  private readonly showsTime = new Set<string>();
  private readonly cellStyles = new Map<string, { format?: string; parent?: string }>();
  private format: string | undefined = undefined;

  open(name: string, attribute: AttributeReader): void {
    if (name.endsWith("-style")) this.format = name === "date-style" ? attribute(":name") : undefined;
    else if (name === "hours" && this.format !== undefined) this.showsTime.add(this.format);
    else if (name === "style" && attribute(":family") === "table-cell") {
      const style = { format: attribute(":data-style-name"), parent: attribute(":parent-style-name") };
      this.cellStyles.set(attribute(":name") ?? "", style);
    }
  }

  hasTime(cellStyle: string | undefined): boolean {
    let style = this.cellStyles.get(cellStyle ?? "");
    for (let steps = 0; style && style.format === undefined && steps < LONGEST_ANCESTRY; steps++) {
      style = this.cellStyles.get(style.parent ?? "");
    }
    return this.showsTime.has(style?.format ?? "");
  }
}
