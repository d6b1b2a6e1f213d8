import { BLANK, FIRST_TEXT } from "../../tables/column.js";
import type { Table } from "../../tables/table.js";

class Backup {
  round = -1;
  column = 0;
  row = 0;
  width = 0;
  code = BLANK;
  number = 0;
  text = "";
}

/** The cells that a round has overwritten, so that it can be started again. Each store in the round has a slot. */
export class Backups {
  private readonly slots: Backup[] = [];

  save(slot: number, round: number, table: Table, column: number, row: number): void {
    while (this.slots.length <= slot) this.slots.push(new Backup());
    const backup = this.slots[slot];
    const cells = table.storedColumns[column];
    const code = cells.code(row);
    if (code >= FIRST_TEXT) backup.text = cells.dictionary.text(code);
    else if (code !== BLANK) backup.number = cells.numbers[row];
    backup.code = code;
    backup.column = column;
    backup.row = row;
    backup.width = table.storedWidths[row];
    backup.round = round;
  }

  /** Undoes this round, and forgets all others. */
  restore(round: number, table: Table): void {
    for (let slot = this.slots.length - 1; slot >= 0; slot--) {
      const backup = this.slots[slot];
      if (backup.round === round) {
        const { code, column, row } = backup;
        const cells = table.storedColumns[column];
        if (code === BLANK || code >= FIRST_TEXT) cells.setText(row, code === BLANK ? "" : backup.text);
        else cells.storeNumber(row, backup.number, code);
        table.storedWidths[row] = backup.width;
      }
      backup.round = -1;
    }
  }
}
