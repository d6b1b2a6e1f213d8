import os from "node:os";
import { cancelled, poolFull, processLost } from "@b4pjs/runtime/errors/catalogue/embedding.js";
import type { B4PError } from "@b4pjs/runtime/errors/error.js";
import { Child } from "./child.js";
import { checkedLimits, checkNames, checkRange, orderFor } from "./options.js";
import type { IsolatedOptions, Limits, Order, Runnable } from "./options.js";
import type { IsolatedResult } from "./result.js";

/** The limits are those of a run that names none. */
export interface PoolOptions extends Limits {
  /** The most processes, and so the most runs at a time. By default one for each core. */
  readonly size?: number;
  /** The most runs that may wait for a process. By default 100. */
  readonly maxWaiting?: number;
}

export interface PoolStats {
  readonly running: number;
  readonly waiting: number;
  /** The ids of its processes, busy or idle. */
  readonly pids: readonly number[];
}

interface Waiter {
  admit(): void;
  refuse(error: B4PError): void;
}

const aborted = ({ reason }: AbortSignal): B4PError =>
  Object.assign(cancelled("its signal was aborted"), { cause: reason });
const closed = (): B4PError => cancelled("its pool was closed");

/** Runs programs in child processes that it keeps for later runs. Idle ones do not keep the app from ending. */
export class Pool {
  private readonly size: number;
  private readonly maxWaiting: number;
  private readonly limits: Required<Limits>;
  private readonly children = new Set<Child>();
  private readonly idle = new Set<Child>();
  private readonly waiting = new Set<Waiter>();
  private running = 0;
  private isClosed = false;

  constructor(options: PoolOptions = {}) {
    checkNames(options, ["size", "maxWaiting", "timeoutMs", "memoryMb"]);
    const { size = os.availableParallelism(), maxWaiting = 100 } = options;
    this.size = Math.floor(checkRange("size", size, 1));
    this.maxWaiting = Math.floor(checkRange("maxWaiting", maxWaiting, 0));
    this.limits = checkedLimits(options);
  }

  get stats(): PoolStats {
    const pids = [...this.children].flatMap(({ pid }) => pid ?? []);
    return { running: this.running, waiting: this.waiting.size, pids };
  }

  async run(program: Runnable, options: IsolatedOptions = {}): Promise<IsolatedResult> {
    const order = orderFor(program, options, this.limits);
    const { signal } = options;
    await this.turn(signal);
    try {
      if (!this.idleFor(order) && this.idle.size + this.running > this.size) await this.retireOne();
      return await this.runNow(order, signal);
    } finally {
      this.passTurn();
    }
  }

  /** Cancels the runs that are waiting or under way, and resolves once all processes have ended. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const waiter of this.waiting) waiter.refuse(closed());
    await Promise.all([...this.children].map((child) => child.stop(closed())));
  }

  private checkStillWanted(signal: AbortSignal | undefined): void {
    if (this.isClosed) throw closed();
    if (signal?.aborted) throw aborted(signal);
  }

  private turn(signal: AbortSignal | undefined): Promise<void> | undefined {
    this.checkStillWanted(signal);
    if (this.running < this.size) return void this.running++;
    if (this.waiting.size >= this.maxWaiting) throw poolFull(this.running, this.waiting.size);
    return new Promise((resolve, reject) => {
      const abort = (): void => waiter.refuse(aborted(signal!));
      const leave = (): void => {
        this.waiting.delete(waiter);
        signal?.removeEventListener("abort", abort);
      };
      const waiter: Waiter = { admit: () => (leave(), resolve()), refuse: (error) => (leave(), reject(error)) };
      this.waiting.add(waiter);
      signal?.addEventListener("abort", abort);
    });
  }

  private passTurn(): void {
    const [next] = this.waiting;
    if (next) next.admit();
    else this.running--;
  }

  private idleFor(order: Order): Child | undefined {
    return [...this.idle].findLast((child) => child.suits(order));
  }

  private async retireOne(): Promise<void> {
    const [oldest] = this.idle;
    this.idle.delete(oldest);
    await oldest.stop();
  }

  private start(order: Order): Child {
    let child: Child;
    try {
      child = new Child(order);
    } catch (cause) {
      throw Object.assign(processLost((cause as Error).message), { cause });
    }
    this.children.add(child);
    void child.ended.then(() => {
      this.children.delete(child);
      this.idle.delete(child);
    });
    return child;
  }

  private async runNow(order: Order, signal: AbortSignal | undefined): Promise<IsolatedResult> {
    this.checkStillWanted(signal);
    const child = this.idleFor(order) ?? this.start(order);
    this.idle.delete(child);
    const abort = (): void => void child.stop(aborted(signal!));
    signal?.addEventListener("abort", abort);
    try {
      return await child.run(order);
    } finally {
      signal?.removeEventListener("abort", abort);
      if (child.isReusable) this.idle.add(child);
      else await child.stop();
    }
  }
}
