import type { PortSpec } from '../../document/schema/array';
import type { IndexedElement, IndexFile } from '../../readers/farField/hfssIndex';

/** A path in an index, as one from the design. */
export function besideIndex(index: string, path: string): string {
  const steps: string[] = [];
  for (const step of [...index.split('/').slice(0, -1), ...path.split(/[\\/]/)]) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

/** An index from another computer may hold that one's absolute paths, so the bare name is tried too. */
export function candidatesFor(index: string, path: string): string[] {
  const name = path.split(/[\\/]/).at(-1)!;
  const isAbsolute = /^([\\/]|[a-z]:)/i.test(path);
  const tried = [
    ...(isAbsolute ? [] : [path]),
    name,
    `element_pattern/${name}`,
    `Array/element_pattern/${name}`,
  ];
  return [...new Set(tried.map((one) => besideIndex(index, one)))];
}

/** For each file that the index names, where it may be. */
export function filesOfIndex(path: string, { elements, network }: IndexFile): string[][] {
  return [...elements.map(({ file }) => file), ...(network ? [network] : [])].map((file) =>
    candidatesFor(path, file),
  );
}

/** With its origin in millimetres. */
export function portOfElement({ name, origin, powers }: IndexedElement, farField: string): PortSpec {
  const incident = powers[0]?.incident;
  // A power that changes with the frequency belongs to a drive by total voltage, which one number cannot hold.
  const isSteady =
    incident > 0 && powers.every((power) => Math.abs(power.incident - incident) <= 1e-4 * incident);
  return {
    name: name || undefined,
    farField,
    origin: origin.map((metres) => Number((1e3 * metres).toPrecision(12))),
    incidentPower: isSteady ? incident : undefined,
  };
}
