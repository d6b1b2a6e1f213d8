import { maskPasswords, type SourcePosition } from "@b4pjs/runtime/declarations";

export interface SourceFile {
  readonly name: string;
  readonly text: string;
  /** Added to an offset in this file, it gives an offset that is unique among all of a program's files. */
  readonly base: number;
  /** Likewise for its lines, counted from 1. */
  readonly firstLine: number;
  readonly lineStarts: readonly number[];
}

/** All files of one compilation. A single number, the offset, names a place in any of them. */
export class Sources {
  readonly files: SourceFile[] = [];

  add(name: string, text: string): SourceFile {
    const previous = this.files.at(-1);
    const lineStarts = [0];
    for (const match of text.matchAll(/\r\n?|\n/g)) lineStarts.push(match.index + match[0].length);
    const file = {
      name,
      text,
      lineStarts,
      base: previous ? previous.base + previous.text.length + 1 : 0,
      firstLine: previous ? previous.firstLine + previous.lineStarts.length : 1,
    };
    this.files.push(file);
    return file;
  }

  /** The line counts from 1 and the column from 0, as in source maps. */
  locate(offset: number): { file: SourceFile; line: number; column: number } {
    const file = this.files.findLast(({ base }) => base <= offset) ?? this.files[0];
    const local = offset - file.base;
    let low = 0;
    let high = file.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (file.lineStarts[middle] <= local) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: local - file.lineStarts[low] };
  }

  position(offset: number): SourcePosition {
    const { file, line, column } = this.locate(offset);
    const lineText = file.text.slice(file.lineStarts[line - 1], file.lineStarts[line]).replace(/[\r\n]+$/, "");
    return { file: file.name, line, column: column + 1, lineText: maskPasswords(lineText) };
  }
}
