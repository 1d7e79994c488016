export function float64Bytes(count: number, valueAt: (index: number) => number): Uint8Array {
  const view = new DataView(new ArrayBuffer(8 * count));
  for (let index = 0; index < count; index++) view.setFloat64(8 * index, valueAt(index), true);
  return new Uint8Array(view.buffer);
}

export function unsignedBytes(width: 2 | 4, values: number[]): Uint8Array {
  return new Uint8Array(width * values.length).map(
    (_, at) => values[Math.floor(at / width)] >>> (8 * (at % width)),
  );
}
