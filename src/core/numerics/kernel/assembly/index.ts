// AssemblyScript, compiled to WebAssembly SIMD by scripts/build/kernel.mjs. Callers lay out the memory.
export { steer } from './steer';
export { multiplyTile } from './multiply';
export { finishTile } from './finish';
export { multiplyAndAdd } from './arithmetic';
export { reflectRows, subtractProjections, updateRow } from './rows';
export { eliminate } from './eliminate';
export { reflectStrip, rotateStrip } from './strips';
export { addFiltered, addProducts, steerRow } from './circles';
export { factorRows, substituteRows } from './symmetric';
