/** Where the fields of some rows lie in a file's bytes. Columns take their cells from it one after the other. */
export class FieldBlock {
  bytes: Uint8Array = new Uint8Array(0);
  words: DataView = new DataView(this.bytes.buffer);
  /** Each field's start and end. They are swapped where each pair of quotes stands for one. */
  bounds = new Uint32Array(64);
  /** How much of `bounds` is in use. */
  size = 0;
  /** Where in `bounds` each row starts, and then where the last ends. */
  readonly rowStarts: number[] = [0];
  rows = 0;
  /** The table's row that the block starts with. */
  firstRow = 0;

  read(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  add(start: number, end: number): void {
    if (this.size === this.bounds.length) this.enlarge();
    this.bounds[this.size++] = start;
    this.bounds[this.size++] = end;
  }

  endRow(): void {
    this.rowStarts[++this.rows] = this.size;
  }

  /** Goes on after its last complete row. */
  clear(): void {
    this.firstRow += this.rows;
    this.rows = this.size = 0;
  }

  private enlarge(): void {
    const { bounds } = this;
    (this.bounds = new Uint32Array(bounds.length * 4)).set(bounds);
  }
}
