/** A list of doubles that grows. */
export class NumberList {
  length = 0;
  private buffer: Float64Array;

  constructor(expected = 1024) {
    this.buffer = new Float64Array(expected);
  }

  /** Makes room for this many more. */
  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const { values } = this;
    (this.buffer = new Float64Array(Math.max(2 * this.length, this.length + count))).set(values);
  }

  push(value: number): void {
    if (this.length === this.buffer.length) this.reserve(16);
    this.buffer[this.length++] = value;
  }

  append(values: Float64Array, first: number, count: number): void {
    this.reserve(count);
    const { buffer, length } = this;
    for (let k = 0; k < count; k++) buffer[length + k] = values[first + k];
    this.length += count;
  }

  get values(): Float64Array {
    return this.buffer.subarray(0, this.length);
  }
}
