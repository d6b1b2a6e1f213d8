const STEPS = [1, 2, 5, 10];
const TICKS = 6;

/** An axis of numbers, which ends on round ones. */
export class Scale {
  readonly ticks: number[] = [];
  private readonly low: number;
  private readonly high: number;
  private readonly decimals: number;

  constructor(values: Iterable<number>, startsAtZero: boolean) {
    let [low, high] = startsAtZero ? [0, 0] : [Infinity, -Infinity];
    for (const value of values) if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
    if (low > high) [low, high] = [0, 1];
    if (high - low <= Math.abs(high) * 1e-9 + 1e-300)
      [low, high] = [Math.min(low, 0), Math.max(high, 0) || Number(low >= 0)];
    const rough = high / TICKS - low / TICKS;
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * (STEPS.find((one) => one * power >= rough) ?? 10) || 1;
    const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
    for (let tick = 0; tick <= Math.min(last - first, 2 * TICKS); tick++) this.ticks.push((first + tick) * step);
    [this.low, this.high] = [first * step, last * step];
    this.decimals = Math.min(20, Math.max(0, -Math.floor(Math.log10(step))));
  }

  /** From 0 at the low end to 1 at the high one. */
  share(value: number): number {
    return (value - this.low) / (this.high - this.low) || 0;
  }

  label(tick: number): string {
    return Math.abs(tick) >= 1e15
      ? tick.toPrecision(3)
      : tick.toFixed(this.decimals).replace(/(?<!\.\d*)\B(?=(\d{3})+(\.|$))/g, ",");
  }
}
