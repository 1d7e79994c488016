import type { DrawingScene, SceneSite } from './scene';

export function siteOfPort({ sites }: DrawingScene, port: number): number {
  return sites.findLastIndex(({ firstPort }) => firstPort <= port);
}

export function portNumbers({ firstPort, slants: { length } }: SceneSite): string {
  return length === 1
    ? String(firstPort + 1)
    : `${firstPort + 1}${length === 2 ? ',' : '–'}${firstPort + length}`;
}

const MOST_PLAIN_SITES = 16;

/** Whether sites are coloured by |ρ|. Unless the user has chosen, those of a large array are, if it has no metal to colour. */
export const isColoured = ({ sites, metal }: DrawingScene, choice: boolean | null | undefined): boolean =>
  choice ?? (!metal && sites.length > MOST_PLAIN_SITES);
