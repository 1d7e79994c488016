// AssemblyScript, compiled to WebAssembly SIMD by scripts/build/kernel.mjs. kernel.ts lays out the memory.
export { steer } from './steer';
export { multiplyTile } from './multiply';
export { finishTile } from './finish';
