/** Keeps the values that were asked for last, up to a total weight. The newest is always kept. */
export class Recent<Value> {
  private readonly entries = new Map<string, { value: Value; weight: number }>();
  private total = 0;

  constructor(private readonly capacity: number) {}

  peek(key: string): Value | undefined {
    const entry = this.entries.get(key);
    if (entry && this.entries.delete(key)) this.entries.set(key, entry);
    return entry?.value;
  }

  get(key: string, compute: () => Value, weight = 1): Value {
    if (this.entries.has(key)) return this.peek(key)!;
    // Dropped first, so that the old values and the new one need not fit the memory together.
    for (const [oldest, entry] of this.entries) {
      if (this.total + weight <= this.capacity) break;
      this.entries.delete(oldest);
      this.total -= entry.weight;
    }
    const value = compute();
    this.entries.set(key, { value, weight });
    this.total += weight;
    return value;
  }
}
