import { FUSED_KERNEL_BASE64, KERNEL_BASE64 } from './binary';

type Routine = (...addressesAndCounts: number[]) => void;

/** What assembly/ exports. Addresses are in bytes. */
export interface KernelExports {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  multiplyAndAdd(a: number, b: number, c: number): number;
  steer: Routine;
  multiplyTile: Routine;
  finishTile: Routine;
  subtractProjections: Routine;
  updateRow: Routine;
  reflectRows: Routine;
  eliminate: Routine;
  reflectStrip: Routine;
  rotateStrip: Routine;
  steerRow: Routine;
  addProducts: Routine;
  addFiltered: Routine;
  factorRows: Routine;
  substituteRows: Routine;
}

declare const WebAssembly: {
  validate(bytes: Uint8Array): boolean;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: KernelExports };
};

/** Node reserves 10 GB of addresses for each WebAssembly memory, unless it is told to check bounds itself. */
export class NoAddressSpace extends Error {
  constructor() {
    super(
      'There is too little address space for WebAssembly, as under "ulimit -v". Raise that limit, or set NODE_OPTIONS=--disable-wasm-trap-handler (Node 20.15 or later).',
    );
  }
}

let compiled: object | undefined;

export function instantiate(): KernelExports {
  if (compiled) return instanceOf(compiled);
  const fused = decode(FUSED_KERNEL_BASE64);
  if (WebAssembly.validate(fused)) {
    const exports = instanceOf((compiled = new WebAssembly.Module(fused)));
    if (exports.multiplyAndAdd(2, 3, 5) === 11) return exports;
  }
  return instanceOf((compiled = new WebAssembly.Module(decode(KERNEL_BASE64))));
}

function decode(base64: string): Uint8Array {
  return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
}

function instanceOf(module: object): KernelExports {
  try {
    return new WebAssembly.Instance(module).exports;
  } catch (error) {
    // By name, since a test runner's RangeError may be another realm's.
    throw (error as Error).name === 'RangeError' ? new NoAddressSpace() : error;
  }
}
