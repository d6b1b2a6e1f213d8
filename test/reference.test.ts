import { checkedWords } from "@b4pjs/runtime/library/reference/checked-words.js";
import { noteFor } from "@b4pjs/runtime/library/reference/help.js";
import { CONVERTED_DEFAULTS, IF_LEFT_OUT } from "@b4pjs/runtime/library/reference/left-out.js";
import { namedSettings } from "@b4pjs/runtime/library/reference/settings.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { reference } from "../scripts/reference.js";
import { callsIn, familyOf } from "../scripts/reference/families.js";
import { transcriptOf } from "./support/example.js";
import { attempt, output } from "./support/run.js";

const chapters = reference();
const functions = chapters.flatMap((chapter) => chapter.functions);
const parameters = functions.flatMap(({ name, parameters }) => parameters.map((help) => ({ owner: name, ...help })));
const parameter = (owner: string, name: string) => parameters.find((one) => one.owner === owner && one.name === name);

test("every example prints what the reference says", () => {
  for (const example of chapters.flatMap(({ examples }) => examples))
    assert.fixture(transcriptOf(example), example.output, example.title);
});

test("every family of functions has an example in its chapter that calls it", () => {
  const lacking = functions.filter(({ example }) => !example).map(({ name }) => familyOf(name));
  assert.equal([...new Set(lacking)], []);
});

test("a family is a function and its variants, and a mention is no call", () => {
  assert.is(familyOf("table lookup smart once ignore case"), "table lookup smart once");
  assert.is(familyOf("table keep selected rows"), "table keep selected rows");
  assert.equal([...callsIn('// sqrt( 4 )\nif (true) echo( "abs( 1 )", sum( 1 ) );')].sort(), ["echo", "if", "sum"]);
});

test("every optional parameter has a default, or says what happens without it", () => {
  const silent = parameters.filter((one) => one.optional && !one.default && !one.ifLeftOut);
  assert.equal(
    silent.map(({ owner, name }) => `${owner}: ${name}`),
    [],
  );
});

test("every parameter that is named like an option lists its words", () => {
  const named = /^(options?|attributes?|settings?|format|actions?|operations?|type|direction|locale|choice|rule)$/;
  const isNumbered = ({ type }) => type === "a numeral";
  const silent = parameters.filter((one) => named.test(one.name) && !one.words && !one.settings && !isNumbered(one));
  const picksValues = ({ owner }) => /^(pick|select)$/.test(owner);
  assert.equal(
    silent.filter((one) => !picksValues(one)).map(({ owner, name }) => `${owner}: ${name}`),
    [],
  );
});

test("every note on a parameter still has one to apply to", () => {
  for (const note of [...CONVERTED_DEFAULTS, ...IF_LEFT_OUT, ...checkedWords(), ...namedSettings()])
    assert.ok(
      parameters.some(({ owner, name }) => noteFor([note], owner, name)),
      `${note[0]} ${note[1]}`,
    );
});

test("the functions accept every word that is listed for their settings", () => {
  const calls = {
    "table style table:attribute": (pair) => `table style table( t, sheet, ${pair} )`,
    "table style auto width:attribute": (pair) => `table style auto width( t, ${pair} )`,
    "table configure:setting": (pair) => `table configure( t, ${pair} )`,
    "table summarize:attributes": (pair) => `table summarize( t, s, A, sum, B, {}, { ${pair} } )`,
    "format:settings": (pair) => `format print( { ${pair} }, text )`,
  };
  for (const [key, call] of Object.entries(calls)) {
    const pairs = parameter(...key.split(":")).settings.flatMap(({ name, words = [], default: fallback }) =>
      [...words.map((word) => `"${word}"`), ...(fallback ? [fallback] : [])].map((value) => `"${name}", ${value}`),
    );
    assert.ok(pairs.length > 5, key);
    const { error } = attempt(`table initialize( t, { { A, B }, { 1, x } } ); ${pairs.map(call).join(";\n")};`);
    assert.not.ok(error, error?.message);
  }
});

test("docs shows option words, the values of settings and defaults", () => {
  assert.match(
    output("docs( table sort rows );"),
    /any of 'alphabetic',[^]*'numeric down',[^]*Default:\s+"alphabetic"/,
  );
  assert.match(output("docs( table style rows );"), /horizontal align +one of 'automatic', 'left', 'right'/);
  assert.match(output("docs( table transpose );"), /If left out: the table itself is changed/);
});

test.run();
