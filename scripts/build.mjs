import { rmSync } from 'node:fs';
import { buildBundles } from './build/bundles.mjs';
import { buildKernel } from './build/kernel.mjs';
import { writeNotices } from './build/notices.mjs';
import { writeSchemas } from './build/schemas.mjs';
import { writeTypes } from './build/types.mjs';
import { ROOT } from './npm.mjs';

process.chdir(ROOT);
rmSync('dist', { recursive: true, force: true });
await buildKernel();
writeNotices(await buildBundles());
await writeSchemas();
writeTypes();
