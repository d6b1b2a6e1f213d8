import type { AnyNode, Each, Expression, Label, Loop, Piece, Statement } from "../ir/nodes.js";
import { forEachChild } from "../ir/traverse.js";

/** How one path differs from an earlier point; undefined if the path never gets here. */
type Path<Key, Fact> = Map<Key, Fact> | undefined;

interface Destination<Key, Fact> {
  readonly mark: number;
  readonly break: Path<Key, Fact>[];
  readonly continue: Path<Key, Fact>[];
}

const LAZY_OPERATORS: readonly string[] = ["&&", "||", "??"];

/**
 * Follows facts through code in the order that it runs: into branches, round loops until they settle, along jumps, and
 * from anywhere in a `try` to its end. It keeps one set of facts and a trail to undo, so a branch costs only what it
 * changes. A node may be visited again, with facts that include the earlier ones.
 */
export abstract class Flow<Key, Fact> {
  protected isReachable = true;
  private readonly facts = new Map<Key, Fact>();
  private readonly trail: [Key, Fact | undefined][] = [];
  private readonly destinations = new Map<Label, Destination<Key, Fact>>();
  /** For each stretch that may be left at any point: all that has held in it. */
  private readonly watchers: Map<Key, Fact>[] = [];

  /** What each loop has brought back to its top. Sharing it between walks lets them settle at once. */
  constructor(private readonly heads = new Map<AnyNode, Map<Key, Fact>>()) {}

  protected abstract initial(key: Key): Fact;
  /** Gives `first` itself if `second` adds nothing to it. */
  protected abstract join(first: Fact, second: Fact): Fact;
  /** Does a node's own work, after its children. */
  protected abstract leave(node: AnyNode): void;

  /** Called before each run of a node's code pieces, for what the node may have done by then. */
  protected beforePieces?(node: Expression): void;

  protected get(key: Key): Fact {
    return this.facts.get(key) ?? this.initial(key);
  }

  protected set(key: Key, fact: Fact): void {
    const earlier = this.facts.get(key);
    for (const watched of this.watchers) watched.set(key, this.join(watched.get(key) ?? this.get(key), fact));
    if (earlier === fact) return;
    this.trail.push([key, earlier]);
    this.facts.set(key, fact);
  }

  protected statements(nodes: readonly Statement[]): void {
    for (const node of nodes) this.visit(node);
  }

  protected readonly visit = (node: AnyNode): void => this.dispatch(node);

  protected dispatch(node: AnyNode): void {
    switch (node.kind) {
      case "if":
        this.visit(node.test);
        return this.either(node.body, node.otherwise);
      case "conditional":
        this.visit(node.test);
        this.either([node.ifTrue], [node.ifFalse]);
        break;
      case "native":
        if (!LAZY_OPERATORS.includes(node.operator)) forEachChild(node, this.visit);
        else node.operands.forEach((operand, index) => (index ? this.either([operand], []) : this.visit(operand)));
        break;
      case "builtin":
      case "operate":
        this.withPieces(node, node.kind === "builtin" ? node.args : node.operands);
        break;
      case "block": {
        const destination = this.open(node.label);
        this.statements(node.body);
        return this.merge([this.take(destination.mark), ...destination.break]);
      }
      case "loop":
        this.statements(node.start);
        return this.loop(node);
      case "each":
        this.visit(node.source);
        return this.loop(node);
      case "jump": {
        const destination = this.destinations.get(node.label)!;
        destination[node.how].push(this.since(destination.mark));
        this.isReachable = false;
        return;
      }
      case "try":
        return this.interruptible(() => this.statements(node.body));
      case "finally":
        return this.withCleanup(node.body, node.cleanup);
      default:
        forEachChild(node, this.visit);
    }
    this.leave(node);
    const neverReturns = node.kind === "builtin" && node.signature.effects?.includes("never returns");
    if (neverReturns || node.kind === "return" || node.kind === "rethrow") this.isReachable = false;
  }

  private since(mark: number): Path<Key, Fact> {
    if (!this.isReachable) return undefined;
    const path = new Map<Key, Fact>();
    for (let index = mark; index < this.trail.length; index++)
      path.set(this.trail[index][0], this.get(this.trail[index][0]));
    return path;
  }

  /** Gives the path since the mark, and goes back there. */
  private take(mark: number): Path<Key, Fact> {
    const path = this.since(mark);
    while (this.trail.length > mark) {
      const [key, earlier] = this.trail.pop()!;
      if (earlier === undefined) this.facts.delete(key);
      else this.facts.set(key, earlier);
    }
    return path;
  }

  /** Goes on from where these paths, which all start at the current point, come together. */
  private merge(paths: readonly Path<Key, Fact>[]): void {
    const arriving = paths.filter((path) => path !== undefined);
    const joined = new Map<Key, [Fact, paths: number]>();
    for (const path of arriving) {
      for (const [key, fact] of path) {
        const [earlier, count] = joined.get(key) ?? [fact, 0];
        joined.set(key, [this.join(earlier, fact), count + 1]);
      }
    }
    for (const [key, [fact, count]] of joined)
      this.set(key, count < arriving.length ? this.join(this.get(key), fact) : fact);
    this.isReachable = arriving.length > 0;
  }

  private either(first: readonly AnyNode[], second: readonly AnyNode[]): void {
    const { isReachable } = this;
    const mark = this.trail.length;
    first.forEach(this.visit);
    const one = this.take(mark);
    this.isReachable = isReachable;
    second.forEach(this.visit);
    this.merge([one, this.take(mark)]);
  }

  private open(label: Label): Destination<Key, Fact> {
    const destination = { mark: this.trail.length, break: [], continue: [] };
    this.destinations.set(label, destination);
    return destination;
  }

  /** Runs `round` until it brings nothing new back to the top. Stays at the top, with all that may hold there. */
  private settle(node: AnyNode, round: () => Path<Key, Fact>): void {
    const { isReachable } = this;
    const head = this.heads.get(node) ?? new Map<Key, Fact>();
    this.heads.set(node, head);
    for (let hasGrown = true; hasGrown;) {
      for (const [key, fact] of head) this.set(key, this.join(this.get(key), fact));
      hasGrown = false;
      for (const [key, fact] of round() ?? []) {
        const joined = this.join(this.get(key), fact);
        hasGrown ||= joined !== this.get(key);
        head.set(key, this.join(head.get(key) ?? fact, fact));
      }
      this.isReachable = isReachable;
    }
  }

  private loop(node: Loop | Each): void {
    let exits: Path<Key, Fact>[] = [];
    const testsLast = node.kind === "loop" && node.testsLast;
    this.settle(node, () => {
      const destination = this.open(node.label);
      const { mark } = destination;
      const test = (): void => {
        if (node.kind === "loop") this.visit(node.test);
        destination.break.push(this.since(mark));
      };
      if (!testsLast) test();
      this.statements(node.body);
      if (destination.continue.length > 0) this.merge([this.take(mark), ...destination.continue.splice(0)]);
      if (node.kind === "loop") this.statements(node.step);
      if (testsLast) test();
      exits = destination.break;
      return this.take(mark);
    });
    this.merge(exits);
  }

  /** Gives the path that ends `action`, and one that has all that held at any point in it. Goes back to the start. */
  private watch(action: () => void): [end: Path<Key, Fact>, anywhere: Path<Key, Fact>] {
    const { isReachable } = this;
    const mark = this.trail.length;
    const watched = new Map<Key, Fact>();
    this.watchers.push(watched);
    action();
    this.watchers.pop();
    return [this.take(mark), isReachable ? watched : undefined];
  }

  private interruptible(action: () => void): void {
    this.merge(this.watch(action));
  }

  private withCleanup(body: readonly Statement[], cleanup: readonly Statement[]): void {
    const mark = this.trail.length;
    const [end, anywhere] = this.watch(() => this.statements(body));
    this.merge([anywhere]);
    this.statements(cleanup);
    this.take(mark);
    this.merge([end]);
    this.statements(cleanup);
  }

  /** A built-in may run its pieces in any order and any number of times, and may swallow their errors. */
  private withPieces(node: Expression, children: readonly Expression[]): void {
    let pieces: Piece[] | undefined;
    for (const child of children) {
      if (child.kind === "piece") (pieces ??= []).push(child);
      else this.visit(child);
    }
    if (!pieces) return;
    this.settle(node, () => {
      const mark = this.trail.length;
      this.beforePieces?.(node);
      for (const piece of pieces) this.interruptible(() => this.visit(piece));
      return this.take(mark);
    });
  }
}
