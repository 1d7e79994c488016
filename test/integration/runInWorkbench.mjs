import { runInHost } from '../../scripts/workbench/runInHost.mjs';
import { bundleIntegrationSuite } from './suite.mjs';

process.exitCode = await runInHost(await bundleIntegrationSuite(), (line) => {
  if (line.startsWith('TEST ')) console.log(line.slice(5));
});
