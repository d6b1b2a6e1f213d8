// The IR as text, for `b4pjs build --emit ir` and for the snapshots of each pass.

import { isSet, Numeral, Soft, toText, type Value } from "@b4pjs/runtime/declarations";
import type { Expression, Given, Label, Place, Statement, Temp } from "./nodes.js";
import type { Binding, Program, Unit } from "./program.js";
import { ANY, typeNames, type Type } from "./types.js";

const indented = (lines: readonly string[]): string[] =>
  lines.flatMap((line) => line.split("\n")).map((line) => `  ${line}`);

function valueText(value: Value | undefined): string {
  if (value === undefined || value === null) return value === null ? "void" : "open";
  if (isSet(value)) return `{${value.map(valueText).join(", ")}}`;
  if (value instanceof Soft || value instanceof Numeral)
    return value instanceof Soft ? `'${value.text}'` : `#${value.text}`;
  return typeof value === "string" ? JSON.stringify(value) : toText(value);
}

const typeText = (type: Type): string => (type === 0 || (type & ANY) === ANY ? "" : `:${typeNames(type).join("|")}`);

const unitName = ({ kind, name, original }: Unit): string =>
  `${kind} ${JSON.stringify(name)}${original ? " by name" : ""}`;

class Printer {
  private readonly names = new Map<object, string>();
  private readonly taken = new Map<string, number>();

  unit(unit: Unit): string[] {
    const parameters = [
      ...(unit.heading?.parameters.map(({ name }) => `${name}[]`) ?? []),
      ...unit.parameters.map((one) => this.temp(one)),
    ];
    const bindings = [...unit.bindings.values()].map(
      (binding) => `${binding.global ? "global" : binding.storage} ${binding.name}[]${binding.isSplit ? " split" : ""}`,
    );
    const assumptions = [...unit.assumptions].map(
      ([{ name }, exists]) => `assume ${exists ? "a" : "no"} global ${name}[]`,
    );
    const notes = [...(bindings.length > 0 ? [bindings.join(", ")] : []), ...assumptions].map((note) => `// ${note}`);
    return [
      `${unitName(unit)}(${parameters.join(", ")}) {`,
      ...indented([...notes, ...this.statements(unit.body)]),
      "}",
    ];
  }

  private name(owner: object, wanted: string): string {
    if (!this.names.has(owner)) {
      const count = (this.taken.get(wanted) ?? 0) + 1;
      this.taken.set(wanted, count);
      this.names.set(owner, count > 1 ? `${wanted}${count}` : wanted);
    }
    return this.names.get(owner)!;
  }

  private temp(temp: Temp): string {
    return this.name(temp, `%${temp.hint.trim().replaceAll(" ", "_")}`);
  }

  private label(label: Label): string {
    return this.name(label, `@${label.hint}`);
  }

  private binding({ name, home }: Binding): string {
    return home === "copy" ? `${name}'` : name;
  }

  private list(nodes: readonly Expression[]): string {
    return nodes.map((node) => this.expression(node)).join(", ");
  }

  private place(place: Place): string {
    if (place.kind === "found") return `found(${this.expression(place.target)})`;
    if (place.kind === "cells") return `[${this.expression(place.table ?? place.context)}: ${this.list(place.parts)}]`;
    return `${place.binding ? this.binding(place.binding) : `(${this.expression(place.name!)})`}[${this.list(place.keys)}]`;
  }

  private given({ what }: Given): string {
    if (what === "context") return what;
    if ("helper" in what) return what.helper;
    if ("site" in what) return this.name(what.site, `$${what.site.hint.replaceAll(" ", "_")}`);
    if ("entryOf" in what) return unitName(what.entryOf);
    return "pattern" in what
      ? `pattern '${what.pattern}'`
      : `options ${what.ignoresCase ? "+" : ""}${what.isTolerant ? "~" : ""}`;
  }

  private expression(node: Expression): string {
    switch (node.kind) {
      case "constant":
        return `${node.isShared ? "shared " : ""}${valueText(node.value)}`;
      case "set":
        return `{${this.list(node.elements)}}`;
      case "spread":
        return `...${this.expression(node.value)}`;
      case "temp":
        return this.temp(node.temp);
      case "save":
        return `${this.temp(node.temp)} = ${this.expression(node.value)}`;
      case "sequence":
        return `(${node.steps.map((step) => this.expression(step)).join("; ")})`;
      case "read":
        return `${node.how === "get" ? "" : `${node.how} `}${this.place(node.place)}${typeText(node.type)}`;
      case "store":
        return `${this.place(node.place)} = ${this.expression(node.value)}`;
      case "target":
        return `${node.as} ${this.place(node.place)}`;
      case "hold":
        return `hold(${this.place(node.target.place)}, ${this.expression(node.value)})`;
      case "operate":
        return `${node.operation}(${this.list(node.operands)})`;
      case "native": {
        const isInfix = node.operands.length > 1 && !/[[(]/.test(node.operator);
        return isInfix
          ? `(${node.operands.map((one) => this.expression(one)).join(` ${node.operator} `)})`
          : `${node.operator}(${this.list(node.operands)})`;
      }
      case "conditional":
        return `(${this.expression(node.test)} ? ${this.expression(node.ifTrue)} : ${this.expression(node.ifFalse)})`;
      case "ask":
        return `${this.expression(node.object)}.${node.member}${node.args ? `(${this.list(node.args)})` : ""}`;
      case "given":
        return this.given(node);
      case "builtin":
        return `\`${node.signature.name}\`${node.form ? `.${node.form}` : ""}(${this.list(node.args)})`;
      case "call":
        return `call ${node.isDirect ? "direct " : ""}${JSON.stringify(node.name)}(${this.list(node.args)})${typeText(node.type)}`;
      case "invoke":
        return `${unitName(node.unit)}(${this.list(node.args)})`;
      case "piece": {
        const parameters = node.parameters.map((one) => this.temp(one)).join(", ");
        const lines = [...this.statements(node.body), ...(node.result ? [this.expression(node.result)] : [])];
        return `(${parameters}) => ${node.body.length > 0 ? ["{", ...indented(lines), "}"].join("\n") : lines.join("")}`;
      }
      case "compile":
        return `compile ${node.pieceKind}(${this.expression(node.text)})`;
      case "run":
        return `run(${this.list([node.code, ...node.args])})`;
    }
  }

  private statements(nodes: readonly Statement[]): string[] {
    return nodes.flatMap((node) => this.statement(node));
  }

  /** Parts without statements are left out, apart from the first. */
  private blocks(...parts: (readonly [head: string, body: readonly Statement[]])[]): string[] {
    const shown = parts.filter(([, body], index) => index === 0 || body.length > 0);
    return [
      ...shown.flatMap(([head, body], index) => [
        `${index > 0 ? "} " : ""}${head} {`,
        ...indented(this.statements(body)),
      ]),
      "}",
    ];
  }

  private statement(node: Statement): string[] {
    const given = (prefix: string, value: Expression | undefined): string =>
      value ? prefix + this.expression(value) : "";
    switch (node.kind) {
      case "evaluate":
        return [this.expression(node.value)];
      case "declare":
        return [`let ${this.temp(node.temp)}${given(" = ", node.value)}`];
      case "bind":
        return [`${node.binding.storage} ${this.binding(node.binding)}[]${given(" = ", node.value)}`];
      case "if":
        return this.blocks([given("if ", node.test), node.body], ["else", node.otherwise]);
      case "block":
        return this.blocks([this.label(node.label), node.body]);
      case "loop": {
        const start = this.statements(node.start);
        const head = `${this.label(node.label)} ${node.testsLast ? "do " : ""}${given("while ", node.test)}`;
        return [...start, ...this.blocks([head, node.body], ["step", node.step])];
      }
      case "each":
        return this.blocks([
          `${this.label(node.label)} each ${this.temp(node.cursor)}${given(" of ", node.source)}`,
          node.body,
        ]);
      case "jump":
        return [`${node.how} ${this.label(node.label)}`];
      case "return":
      case "rethrow":
        return [node.kind + given(" ", node.value)];
      case "try":
        return this.blocks([`try into ${this.temp(node.thrown)}`, node.body]);
      case "finally":
        return this.blocks(["try", node.body], ["finally", node.cleanup]);
      case "scope":
        return this.blocks([node.mode, node.body]);
      case "define":
        return [
          node.unit?.isHoisted
            ? `// ${unitName(node.unit)} is hoisted`
            : `define ${node.style}(${this.list(node.heading)})`,
        ];
    }
  }
}

export function printProgram({ units }: Program): string {
  const printer = new Printer();
  return `${units.map((unit) => printer.unit(unit).join("\n")).join("\n\n")}\n`;
}
