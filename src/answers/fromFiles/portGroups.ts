import { groups } from 'd3-array';
import { isSameFrequency } from '../../core/engine/band';
import { bareFrequencyIn, frequencyIn } from '../../document/files/nameFrequency';
import { datasetsIn, type NamedFile } from '../../document/files/portFields';
import { baseName } from '../../document/files/references';
import type { PortSpec } from '../../document/schema/array';
import { readLabel } from '../../readers/farField/table/labels';

const naturally = new Intl.Collator('en', { numeric: true }).compare;

/** The path without what tells one port's files apart: the frequency, and the quantity. */
function portKey({ path, file }: NamedFile): string {
  let key = path.replace(/\.[^./]*$/, '').replace(/\(f=[^)]*\)|\d+([.,p]\d+)? ?[kmgt]hz/gi, '');
  const [{ hertz, quantities }] = file.blocks;
  if (key === path.replace(/\.[^./]*$/, '') && hertz && file.blocks.every((block) => block.hertz === hertz)) {
    const isFrequency = (digits: string): boolean =>
      [1, 1e6, 1e9].some((unit) => isSameFrequency(unit * Number(digits.replace(/[,p]/, '.')), hertz));
    const last = [...key.matchAll(/\d+([.,p]\d+)?/g)].findLast(
      ([digits]) => digits.length > 1 && isFrequency(digits),
    );
    if (last) key = key.slice(0, last.index) + key.slice(last.index + last[0].length);
  }
  if (Object.keys(quantities).length >= 4) return key;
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
  const sets = groups(
    files.toSorted((a, b) => naturally(a.path, b.path)),
    portKey,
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
    return datasets.map(({ title }, k) => ({ name: isTitled ? title : undefined, farField, dataset: k + 1 }));
  });
}
