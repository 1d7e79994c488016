import { readdirSync } from 'node:fs';
import { bundleSuite } from '../../scripts/workbench/runInHost.mjs';

/** Every *.test.ts in this folder, as one module for VS Code to run. */
export function bundleIntegrationSuite() {
  const files = readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.test.ts'));
  const imports = files.map((name) => `import './test/integration/${name}';`);
  return bundleSuite(
    'integration',
    [...imports, "export { run } from './test/integration/harness';"].join('\n'),
  );
}
