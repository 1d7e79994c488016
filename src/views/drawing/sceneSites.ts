import type { DrawingScene, SceneSite } from './scene';

/** The sites of a port's elements, its first one first. */
export function sitesOfPort({ sites, members }: DrawingScene, port: number): number[] {
  return (members?.[port] ?? [port]).map((element) =>
    sites.findLastIndex(({ firstPort }) => firstPort <= element),
  );
}

export const siteOfPort = (scene: DrawingScene, port: number): number => sitesOfPort(scene, port)[0];

const portsOfElements = new WeakMap<number[][], Map<number, number>>();

/** None where a feed terminates all of the site's elements. */
export function portsOfSite({ sites, members }: DrawingScene, site: number): number[] {
  const elements = sites[site].wires.map((_, slant) => sites[site].firstPort + slant);
  if (!members) return elements;
  if (!portsOfElements.has(members))
    portsOfElements.set(
      members,
      new Map(members.flatMap((own, port) => own.map((element) => [element, port]))),
    );
  return elements.flatMap((element) => portsOfElements.get(members)!.get(element) ?? []);
}

export function portNumbers({ firstPort, wires: { length } }: SceneSite): string {
  return length === 1
    ? String(firstPort + 1)
    : `${firstPort + 1}${length === 2 ? ',' : '–'}${firstPort + length}`;
}

const MOST_PLAIN_SITES = 16;

/** Whether sites are coloured by |ρ|. Unless the user has chosen, those of a large array are, if it has no metal to colour. */
export const isColoured = ({ sites, metal }: DrawingScene, choice: boolean | null | undefined): boolean =>
  choice ?? (!metal && sites.length > MOST_PLAIN_SITES);
