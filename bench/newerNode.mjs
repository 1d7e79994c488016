import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { cached } from '../scripts/workbench/install.mjs';

const VERSION = '22.22.3';

/** A Node whose WebAssembly has fused multiply-add. Undefined where this one has, or none can be fetched. */
export async function nodeWithFusedMultiply() {
  if (parseInt(process.versions.node) >= 22) return undefined;
  const spec = `nodejs=${VERSION}`;
  const channel = ['--override-channels', '-c', 'conda-forge'];
  try {
    const folder = await cached(spec, (target) =>
      execFileSync('micromamba', ['create', '-qy', '-p', join(target, 'env'), ...channel, spec]),
    );
    return { version: VERSION, path: join(folder, 'env/bin/node') };
  } catch {
    console.log(`Node ${VERSION} could not be fetched with micromamba, so its row is skipped.`);
    return undefined;
  }
}
