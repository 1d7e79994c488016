import { KERNEL_BASE64 } from './binary';

/** What assembly/ exports. Addresses are in bytes. */
export interface KernelExports {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  steer(...addressesAndCounts: number[]): void;
  multiplyTile(...addressesAndCounts: number[]): void;
  finishTile(...addressesAndCounts: number[]): void;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: KernelExports };
};

let compiled: object | undefined;

export function instantiate(): KernelExports {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (byte) => byte.charCodeAt(0)));
  return new WebAssembly.Instance(compiled).exports;
}
