// The one part of the build that the sources cannot be imported without.
import { buildKernel } from './build/kernel.mjs';
import { ROOT } from './npm.mjs';

process.chdir(ROOT);
await buildKernel();
