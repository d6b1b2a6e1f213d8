import type { Token } from "@b4pjs/transpiler/parse/lexer.js";
import type { Comment, Extent } from "@b4pjs/transpiler/parse/syntax.js";
import { builders, utils } from "prettier/doc";

export type Doc = builders.Doc;

const { hardline, indent, line, lineSuffix } = builders;

/**
 * Hands out a file's tokens in order, each as it was written and with its comments. The layout chooses only the gaps
 * between them, so it can neither lose a comment nor change a blank in bare text.
 */
export class TokenStream {
  private index = 0;
  private commentIndex = 0;
  /** Where the last token or comment ended. */
  private position = 0;
  private isAfterLineComment = false;
  private isAtLineStart = true;

  constructor(
    readonly text: string,
    private readonly tokens: readonly Token[],
    private readonly comments: readonly Comment[],
  ) {}

  get token(): Token {
    return this.tokens[this.index];
  }

  get offset(): number {
    return this.position;
  }

  get hasComment(): boolean {
    return this.comments[this.commentIndex]?.start < this.token.start;
  }

  /** The last comment before the next token. */
  get lastComment(): string {
    let at = this.commentIndex;
    while (this.comments[at]?.start < this.token.start) at++;
    return at > this.commentIndex ? this.comments[at - 1].text : "";
  }

  hasLineBreak({ start, end }: Extent): boolean {
    return this.text.slice(start, end).includes("\n");
  }

  /** The gap that is wanted, or a line break where a comment needs one. */
  gap(wanted: Doc): Doc {
    if (this.isAtLineStart) return "";
    if (!this.isAfterLineComment && !this.hasComment && wanted !== hardline) return wanted;
    this.isAtLineStart = true;
    return wanted === line || wanted === hardline ? hardline : indent(hardline);
  }

  /** The gap before a statement, with one blank line if there was any. */
  statementGap(wanted: Doc): Doc {
    const next = this.hasComment ? this.comments[this.commentIndex] : this.token;
    return this.isBlankLineBefore(next) && !this.isAtLineStart ? [this.gap(hardline), hardline] : this.gap(wanted);
  }

  /** The comments that have lines of their own before a closing bracket or the end. */
  dangling(): Doc {
    const parts: Doc[] = [];
    while (this.hasComment) {
      parts.push(this.statementGap(hardline), this.takeComment());
      [this.isAtLineStart, this.isAfterLineComment] = [false, true];
    }
    return parts;
  }

  /** The comments before the next token, and the line break after them. */
  leading(): Doc {
    const gap = this.gap("");
    return this.hasComment ? [gap, this.dangling(), this.statementGap(hardline)] : gap;
  }

  take(): Doc {
    return this.takeAsOne(this.token.end);
  }

  /** Everything up to an offset, exactly as it was written. */
  takeAsOne(end: number): Doc {
    const parts = [this.leading(), utils.replaceEndOfLine(this.text.slice(this.token.start, end))];
    while (this.token.start < end) this.index++;
    while (this.comments[this.commentIndex]?.start < end) this.commentIndex++;
    this.position = end;
    this.isAtLineStart = this.isAfterLineComment = false;
    while (
      this.hasComment &&
      !this.hasLineBreak({ start: this.position, end: this.comments[this.commentIndex].start })
    ) {
      this.isAfterLineComment = this.comments[this.commentIndex].text.startsWith("//");
      const comment = [" ", this.takeComment()];
      parts.push(this.isAfterLineComment ? lineSuffix(comment) : comment);
    }
    return parts;
  }

  /** The tokens that start before an offset, with no blanks between them. */
  upTo(offset: number): Doc {
    const parts: Doc[] = [];
    while (this.token.start < offset) parts.push(this.take());
    return parts;
  }

  /** A blank if the source has one between two signs or points, which would otherwise run together. */
  separator(): Doc {
    const { start } = this.token;
    const mayMerge = start > this.position && /^(\+\+|--|\.\.)$/.test(this.text[this.position - 1] + this.text[start]);
    return mayMerge ? this.gap(" ") : "";
  }

  private takeComment(): Doc {
    const { text, end } = this.comments[this.commentIndex++];
    this.position = end;
    return utils.replaceEndOfLine(text.trimEnd());
  }

  private isBlankLineBefore({ start }: Extent): boolean {
    return /\n\s*\n/.test(this.text.slice(this.position, start));
  }
}
