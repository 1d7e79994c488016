import type { Design } from '../design';
import type { ArraySpec, RingSpec, SiteSpec } from '../schema/array';
import type { ElementSpec } from '../schema/element';

export type CustomArray = Extract<ArraySpec, { type: 'custom' }>;

export function customSites({ elements }: CustomArray): SiteSpec[] {
  return elements.map((site) => (Array.isArray(site) ? { position: site } : site));
}

/** In degrees. */
export function ringAngles({ angles, count = 0, startAngle = 0, clockwise }: RingSpec): number[] {
  return (
    angles ??
    Array.from({ length: count }, (_, i) => (startAngle % 360) + ((clockwise ? -360 : 360) * i) / count)
  );
}

/** The sites in one row of a panel or a cylinder. */
export const sitesPerRow = (array: Extract<ArraySpec, { type: 'rectangular' | 'cylindrical' }>): number =>
  siteCount(array) / array.rows;

function siteCount(array: ArraySpec): number {
  const onRing = ({ angles, count = 0 }: RingSpec): number => angles?.length ?? count;
  switch (array.type) {
    case 'circular':
      return onRing(array);
    case 'linear':
      return array.count;
    case 'rectangular':
      return array.rows * array.columns;
    case 'cylindrical':
      return array.rows * onRing(array);
    case 'concentric':
      return array.rings.reduce((sum, ring) => sum + onRing(ring), 0);
    case 'hexagonal':
      return 1 + 3 * array.rings * (array.rings + 1);
    case 'custom':
      return array.elements.length;
    case 'embedded':
      return array.ports?.length ?? 0;
  }
}

/** Found without building the array, which may be far past the limit. */
export function elementCount({ array, element }: Design): number {
  const slants = element?.slants?.length ?? 1;
  if (array.type !== 'custom') return siteCount(array) * slants;
  return customSites(array).reduce((sum, site) => sum + (site.slants?.length ?? slants), 0);
}

/** For each site, the `element` keys under those of its own. */
export function siteElements({ array, element = {} }: Design): (ElementSpec & Partial<SiteSpec>)[] {
  if (array.type === 'embedded') return (array.ports ?? []).map(({ name }) => ({ name }));
  if (array.type !== 'custom') return new Array<ElementSpec>(siteCount(array)).fill(element);
  return customSites(array).map((site) => ({ ...element, ...site }));
}

export const networkLabels = (names: (string | undefined)[]): string[] =>
  names.map((name, port) => name || String(port + 1));

/** For each port, its name or else its number. */
export function portLabels(design: Design): string[] {
  let number = 0;
  return siteElements(design).flatMap(({ name, slants = [0] }) =>
    slants.map((slant) => {
      number++;
      if (!name) return String(number);
      return slants.length > 1 ? `${name} ${slant > 0 ? '+' : ''}${slant}°` : name;
    }),
  );
}
