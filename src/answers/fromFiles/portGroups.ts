import { groups } from 'd3-array';
import { isSameFrequency } from '../../core/engine/band';
import { bareFrequencyIn, FREQUENCY_IN_NAME, frequencyIn } from '../../document/files/nameFrequency';
import { datasetsIn, type NamedFile } from '../../document/files/portFields';
import { baseName } from '../../document/files/references';
import type { PortSpec } from '../../document/schema/array';
import { readLabel } from '../../readers/farField/table/labels';
import { naturally } from '../../text/wording';

const NUMBER = /\d+([.,p]\d+)?/g;

const withoutEnding = (path: string): string => path.replace(/\.[^./]*$/, '');

/** Undefined for a file with several frequencies, or none. */
function onlyFrequency({ file: { blocks } }: NamedFile): number | undefined {
  return blocks.every(({ hertz }) => hertz === blocks[0].hertz) ? blocks[0].hertz : undefined;
}

/**
 * Which number in the names, counted from the end, is a frequency without a unit. It must be so in every name, and
 * the files must differ in it: in "port10" at 10 GHz, it is the port's.
 */
function frequencyPlace(files: NamedFile[]): number | undefined {
  const single = files.filter(onlyFrequency);
  if (new Set(single.map(onlyFrequency)).size < 2) return undefined;
  const isFrequencyAt = (one: NamedFile, place: number): boolean => {
    const digits = withoutEnding(one.path).match(NUMBER)?.at(place) ?? '';
    return [1, 1e6, 1e9].some((unit) =>
      isSameFrequency(unit * Number(digits.replace(/[,p]/, '.')), onlyFrequency(one)!),
    );
  };
  return [-1, -2, -3, -4].find((place) => single.every((one) => isFrequencyAt(one, place)));
}

/** The path without what tells one port's files apart: the frequency, and the quantity. */
function portKey(one: NamedFile, place: number | undefined): string {
  const stem = withoutEnding(one.path);
  let key = stem.replace(FREQUENCY_IN_NAME, '');
  const bare = key === stem && place && onlyFrequency(one) && [...key.matchAll(NUMBER)].at(place);
  if (bare) key = key.slice(0, bare.index) + key.slice(bare.index + bare[0].length);
  if (Object.keys(one.file.blocks[0].quantities).length >= 4) return key;
  return key
    .replace(/\p{L}+/gu, (word) => (readLabel(word).hasOtherWords ? word : ''))
    .replace(/[\s_().-]+/g, '_');
}

/** What a file adds to a port. Two files that add the same belong to different ports. */
function contributions({ path, file }: NamedFile): string[] {
  const named = bareFrequencyIn(path) ?? frequencyIn(path);
  return file.blocks.flatMap(({ hertz, quantities }) =>
    Object.keys(quantities).map((name) => `${hertz ?? named} ${name}`),
  );
}

/** Sorts far-field files into ports, in natural order: port2 before port10. */
export function portsOfFiles(files: NamedFile[]): PortSpec[] {
  const place = frequencyPlace(files);
  const sets = groups(
    files.toSorted((a, b) => naturally(a.path, b.path)),
    (one) => portKey(one, place),
  )
    .sort(([a], [b]) => naturally(a, b))
    .flatMap(([key, alike]) => {
      const given = alike.flatMap((one) => [...new Set(contributions(one))]);
      if (new Set(given).size === given.length) return [{ stem: baseName(key), parts: alike }];
      return alike.map((one) => ({ stem: baseName(one.path).replace(/\.[^.]*$/, ''), parts: [one] }));
    });
  const stems = sets.map(({ stem }) => stem.replace(/^[\s_.-]+|[\s_.-]+$/g, '').replace(/\s+/g, ' '));
  // port1, port2, … say no more than the ports' numbers do.
  const isCounted = stems.every(
    (stem, i) => stem === stems[0].replace(/0*1(?=\D*$)/, (one) => String(i + 1).padStart(one.length, '0')),
  );
  const isDistinct = new Set(stems).size === stems.length;
  return sets.flatMap(({ parts }, i): PortSpec[] => {
    const farField = parts.length === 1 ? parts[0].path : parts.map(({ path }) => path);
    const name = isCounted || !isDistinct ? undefined : stems[i] || undefined;
    const datasets = datasetsIn(parts[0].file);
    if (datasets.length === 1) return [{ name, farField }];
    const isTitled = new Set(datasets.map(({ title }) => title)).size === datasets.length;
    return datasets.map(({ title, dataset }) => ({ name: isTitled ? title : undefined, farField, dataset }));
  });
}
