import { assertSoundTables, call, newRuntime, type Target } from "../case.js";
import { mutateBytes, mutateText } from "../mutate.js";

const SAMPLES = [
  '{"a":[{"b":1e2,"c":"\\u00e4{1}"},{"b":null,"d":[true,-0.5]}],"__proto__":"{1,{a}}"}',
  '[["a","b"],[1,"\\ud83d\\ude00"],[]]',
  "<table><tr><th colspan=2 rowspan=2>a&amp;<td>b<br>c<tr><td><table><tr><td>d</table></table>",
  '<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE a><a b="1"><c>&#65;<![CDATA[<]]></c><!-- d --><e/></a>',
];
const EXTRAS = [..."{}[]<>/\"'\\,:=&;- ", "1e999", "999999999", "&#x110000;", "<td>", "<table>", "<!--", "__proto__"];
const FORMATS = ["HTML", "FULL HTML", "XML", "JSON", "JSON TABLE"];

/** JSON, HTML and XML. */
export const markup: Target = (random) => {
  const text = Buffer.from(mutateText(random.pick(SAMPLES), EXTRAS, random));
  const bytes = random.below(5) ? text : mutateBytes(text, random);
  return {
    input: Buffer.from(bytes).toString("latin1"),
    check() {
      const rt = newRuntime({ files: { file: bytes } });
      for (const format of FORMATS) call(rt, "table load", format, "file", format);
      assertSoundTables(rt);
    },
  };
};
