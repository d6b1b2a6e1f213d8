import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import { tags } from "@lezer/highlight";

/** A name or bare text, which may have blanks inside. */
const WORDS = /^(?:[^{}()[\],;:+\-*/&|!<>=~^'".]|\.(?!\.))+/;
const KEYWORD =
  /^(if|unless|else|once|switch|check|case|repeat|do|while|until|for( all .*)?|with table|(break|continue)( loop| case)?|define (additional )?(procedure|function).*|return|catch( if)?|global|local|regional|true|false)$/;

interface State {
  /** What ends the comment or text that is still open. */
  closer?: string;
  brackets: number;
}

function token(stream: StringStream, state: State): string | null {
  if (!state.closer) {
    if (stream.eatSpace()) return null;
    if (stream.match(/^\/\/.*/)) return "comment";
    if (stream.match(/^(\/\*|"""|''')/)) state.closer = stream.current().replace("/*", "*/");
  }
  const { closer } = state;
  if (closer) {
    if (stream.skipTo(closer) && stream.match(closer)) state.closer = undefined;
    else stream.skipToEnd();
    return closer === "*/" ? "comment" : "string";
  }
  if (stream.match(/^("[^"]*"?|'[^']*'?)/)) return "string";
  if (stream.match(WORDS)) {
    const words = stream.current().trim();
    if (KEYWORD.test(words)) return "keyword";
    if (/^\d*\.?\d+$/.test(words)) return "number";
    if (stream.peek() === "(") return "macroName";
    return stream.peek() === "[" || state.brackets > 0 ? "propertyName" : null;
  }
  if (stream.match("..")) return null;
  const sign = stream.next();
  if (sign === "[") state.brackets++;
  else if (sign === "]") state.brackets--;
  else if (sign === ";") state.brackets = 0;
  return null;
}

export const highlighting = [
  StreamLanguage.define<State>({
    startState: () => ({ brackets: 0 }),
    token,
    languageData: { commentTokens: { line: "//" } },
  }),
  syntaxHighlighting(
    HighlightStyle.define(
      (["comment", "string", "keyword", "number", "macroName", "propertyName"] as const).map((name) => ({
        tag: tags[name],
        class: `token-${name}`,
      })),
    ),
  ),
];
