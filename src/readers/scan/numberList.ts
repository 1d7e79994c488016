/** A list of doubles that grows. */
export class NumberList {
  length = 0;
  private buffer: Float64Array;

  constructor(expected = 1024) {
    this.buffer = new Float64Array(expected);
  }

  push(value: number): void {
    if (this.length === this.buffer.length) {
      const { buffer } = this;
      (this.buffer = new Float64Array(2 * this.length + 16)).set(buffer);
    }
    this.buffer[this.length++] = value;
  }

  get values(): Float64Array {
    return this.buffer.subarray(0, this.length);
  }
}
