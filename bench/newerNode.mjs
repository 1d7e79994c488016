import { join } from 'node:path';
import { npm } from '../scripts/npm.mjs';
import { cachedPackage } from '../scripts/workbench/install.mjs';

const VERSION = '22.23.3';

/** A Node whose WebAssembly has fused multiply-add. Undefined where this one has, or none can be fetched. */
export async function nodeWithFusedMultiply() {
  if (parseInt(process.versions.node) >= 22) return undefined;
  try {
    // The package's install script fetches the binary for this platform, which is a package too.
    const folder = await cachedPackage('node', VERSION, (own) => npm(['run', 'preinstall'], own));
    return { version: VERSION, path: join(folder, 'node_modules/node/bin/node') };
  } catch {
    console.log(`Node ${VERSION} could not be fetched, so its row is skipped.`);
    return undefined;
  }
}
