import { FREQUENCY_IN_NAME } from './nameFrequency';
import { baseName } from './references';

/** A port as the design knows it. */
export interface NamedPort {
  name?: string;
  farField: string | string[];
}

/** As lower-case words and numbers, without the mode or the terminal that HFSS appends. */
const wordsOf = (name: string): string =>
  ` ${(
    name
      .replace(/(:1|_T1)$/i, '')
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? []
  )
    .map((word) => word.replace(/^0+(?=\d)/, ''))
    .join(' ')} `;

const stemOf = (path: string): string =>
  baseName(path)
    .replace(/\.[^.]*$/, '')
    .replace(FREQUENCY_IN_NAME, '');

const MATCHES: ((own: string, wanted: string) => boolean)[] = [
  (own, wanted) => own === wanted,
  (own, wanted) => own.endsWith(wanted),
  (own, wanted) => own.includes(wanted),
];

/** For each of a network's named ports, the one of `ports` with that name. Undefined unless each has exactly one. */
export function portsByName(names: (string | undefined)[], ports: NamedPort[]): number[] | undefined {
  if (names.length !== ports.length || names.includes(undefined)) return undefined;
  const wanted = (names as string[]).map(wordsOf);
  const callings = [
    ports.map(({ name = '' }) => wordsOf(name)),
    ports.map(({ farField }) => wordsOf(stemOf([farField].flat()[0]))),
  ];
  for (const matches of MATCHES) {
    for (const called of callings) {
      const found = wanted.map((name) => [...called.keys()].filter((port) => matches(called[port], name)));
      if (found.every(({ length }) => length === 1) && new Set(found.flat()).size === ports.length)
        return found.flat();
    }
  }
  return undefined;
}
