// Calls of built-ins that are legal, but were written with another tool or another reading in mind.

import {
  builtinSignature,
  OPTION_WORDS,
  parameterAt,
  SEES_SOFTNESS,
  type ParameterSignature,
  type Signature,
} from "@b4pjs/runtime/declarations";
import type { Argument, Call, Expression, Range, Test } from "../parse/syntax.js";
import { digitsAsInterval, seriesOfOneCell, swallowedParameter } from "./catalogue.js";
import type { Warnings } from "./findings.js";
import { warnOfWildcards } from "./wildcards.js";

/** 1, 5 and 10 are intervals that people do round to. */
const DIGITS = /^([02346789]|-[1-6])$/;
const SERIES = /^(sum|average|median|min|max|product|count|variance|deviation)( 123| numeral)?( ignore zero)?$/;

function checkRounding({ name, args: [, interval] }: Call, warnings: Warnings): void {
  if (!interval || !DIGITS.test(warnings.textOf(interval))) return;
  const digits = Number(warnings.textOf(interval));
  const meant = (10 ** -digits).toFixed(Math.max(0, digits));
  warnings.add(digitsAsInterval(name, digits, meant), interval, meant);
}

function checkSeries({ name, args }: Call, warnings: Warnings): void {
  const [cell] = args;
  if (args.length !== 1 || cell.kind !== "cells" || cell.parts.length !== 1) return;
  const [header] = cell.parts;
  if (header.kind !== "text" || (header.quotes !== "double" && /^\.*$|[*?,]/.test(header.text))) return;
  const written = warnings.textOf(cell);
  const meant = `${written.slice(0, -1).trimEnd()}, ..]`;
  warnings.add(seriesOfOneCell(name, written, meant), cell, meant);
}

function lastTest(node: Argument | Range): Test | undefined {
  if (node.kind === "chain") return lastTest(node.rest.at(-1)!.operand);
  return node.kind === "comparison" ? node.test : node.kind === "test" ? node : undefined;
}

/** Whether a value of a comparison's list is unlike the first, and suits the parameter that it could have been. */
function suits(
  value: Expression | Range,
  first: Expression | Range,
  { name, type }: ParameterSignature,
  signature: Signature,
  headers: ReadonlySet<string>,
): boolean {
  const isNumber = value.kind === "number" || (value.kind === "unary" && value.operand.kind === "number");
  // Blank or 0 is a usual list.
  if (isNumber)
    return (
      first.kind === "text" &&
      /\p{L}/u.test(first.text) &&
      /numeral|integer/.test(type) &&
      (value.kind !== "number" || Number(value.text) !== 0)
    );
  if (value.kind === "set") return first.kind !== "set" && type.startsWith("a header name");
  if (value.kind !== "text") return false;
  const isAmong = (words: Iterable<string>): boolean => {
    const known = new Set(words);
    return known.has(value.text) && !(first.kind === "text" && known.has(first.text));
  };
  if (type.startsWith("a header name")) return isAmong(headers);
  if (type === "a boolean") return isAmong(["true", "false"]) && (first.kind === "text" || first.kind === "number");
  // A text with a space at its edge is a piece of a message.
  if (signature.chapter === "print")
    return /^ .*\S|\S.* $/.test(value.text) && !(first.kind === "text" && /^ | $/.test(first.text));
  return isAmong(OPTION_WORDS.get(`${signature.name}:${name}`)?.words ?? []);
}

function checkTakeover(
  { name, args }: Call,
  signature: Signature,
  headers: ReadonlySet<string>,
  warnings: Warnings,
): void {
  const { operator, choices = [] } = (args.length > 0 && lastTest(args.at(-1)!)) || {};
  const next = parameterAt(signature, args.length);
  const swallowed = next && choices.slice(1).find((value) => suits(value, choices[0], next, signature, headers));
  if (swallowed) warnings.add(swallowedParameter(warnings.textOf(swallowed), operator?.symbol ?? "=", name), swallowed);
}

/** `headers` are those of all the script's tables. */
export function warnOfCall(call: Call, headers: ReadonlySet<string>, warnings: Warnings): void {
  const signature = builtinSignature(call.name);
  if (!signature) return;
  if (/^round( up| down)?$/.test(call.name)) checkRounding(call, warnings);
  if (SERIES.test(call.name)) checkSeries(call, warnings);
  checkTakeover(call, signature, headers, warnings);
  call.args.forEach((argument, index) => {
    const { kind, sees = 0 } = parameterAt(signature, index) ?? {};
    const isSearched = signature.chapter === "strings" && index > 0 && sees & SEES_SOFTNESS;
    if (kind === "comparison" || isSearched) warnOfWildcards(argument, kind === "comparison", warnings);
  });
}
