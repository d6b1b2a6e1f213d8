import type { Dictionary } from "./column.js";

const MAX_JOINED_LENGTH = 1 << 20;

/** Many texts as one string, which costs the garbage collector next to nothing. */
export class JoinedTexts {
  constructor(
    readonly all: string,
    /** Text n starts at `starts[n] - starts[0]`. */
    readonly starts: Int32Array,
  ) {}

  at(index: number): string {
    const { starts } = this;
    return this.all.slice(starts[index] - starts[0], starts[index + 1] - starts[0]);
  }
}

function joined(texts: readonly (string | undefined)[]): JoinedTexts | undefined {
  const starts = new Int32Array(texts.length + 1);
  let length = 0;
  for (let at = 0; at < texts.length; starts[++at] = length) length += texts[at]?.length ?? 0;
  return length > MAX_JOINED_LENGTH ? undefined : new JoinedTexts(texts.join(""), starts);
}

/** Joins the latest full blocks of a dictionary whose texts hardly repeat, as those are seldom read twice. */
export function joinTexts({ blocks, credit }: Dictionary): void {
  for (let at = blocks.length - 2; credit < 0 && Array.isArray(blocks[at]); at--) {
    const block = joined(blocks[at] as string[]);
    if (!block) return;
    blocks[at] = block;
  }
}
