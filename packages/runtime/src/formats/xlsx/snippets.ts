import { ByteSink } from "../byte-sink.js";

/** Pieces of markup that are written again and again, kept as bytes under a number. */
export class Snippets {
  private readonly kept = new ByteSink();
  private readonly starts = [0];

  /** Its number, counted from 1. */
  add(text: string): number {
    this.kept.text(text);
    return this.starts.push(this.kept.length) - 1;
  }

  write(number: number, sink: ByteSink): void {
    sink.copy(this.kept.words, this.starts[number - 1], this.starts[number]);
  }
}
