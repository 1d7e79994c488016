import { runInHost } from '../../scripts/workbench/runInHost.mjs';
import { bundleIntegrationSuite } from './suite.mjs';

const onLine = (line) => line.startsWith('TEST ') && console.log(line.slice(5));
const onDesktop = process.argv.includes('--desktop') || undefined;
process.exitCode = await runInHost(await bundleIntegrationSuite(), onLine, onDesktop);
