import { launchWorkbench } from '../../scripts/workbench/workbench.mjs';

/** The first launch fetches VS Code and a browser, which must not count against a test's time limit. */
export async function setup() {
  await (await launchWorkbench()).close();
}
