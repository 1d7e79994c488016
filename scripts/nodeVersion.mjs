/** Why this version of Node cannot build and test the project, if it cannot. The range is Vite's, which runs the tests. */
export function nodeProblem(version) {
  const [major, minor] = version.split('.').map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return undefined;
  return `Building and testing need Node 20.19 or a later 20, or Node 22.12 or later. This is Node ${version}.`;
}
