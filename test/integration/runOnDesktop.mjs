import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { ROOT } from '../../scripts/npm.mjs';
import { bundleIntegrationSuite } from './suite.mjs';

const folder = mkdtempSync(join(tmpdir(), 'arraycorr-'));
try {
  await runTests({
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: await bundleIntegrationSuite(),
    launchArgs: [folder, '--disable-extensions', '--disable-workspace-trust'],
  });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
