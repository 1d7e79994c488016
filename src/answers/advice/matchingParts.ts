import { group, range } from 'd3-array';
import type { PlacedPart } from '../../core/analysis/matching/sections';
import type { Part } from '../../core/model/feed';
import type { FrequencyRange } from '../../core/model/scenario';
import { TWO_PI } from '../../core/numerics/angles';
import { elementName } from '../../document/names';
import type { StepSpec } from '../../document/schema/feed';
import type { Source } from '../../document/source';
import { describePartValue, preferredValues } from '../../text/partValue';
import { counted } from '../../text/wording';

export const DEFAULT_Q = 50;

const MOST_LISTED = 4;

// A part's reactance over the reference impedance. Beyond these it does next to nothing, or shuts the port off.
const REACTANCE = { least: 0.04, most: 40 };
// The smallest that are sold, for use up to this frequency. Above it they shrink with the wavelength.
const SMALLEST = { H: 1e-10, F: 1e-13, hertz: 6e9 };

/** The inductors and capacitors of the E24 series that can matter between two frequencies. */
export function partsOnOffer({ from, to }: FrequencyRange, references: number[], q: number): Part[] {
  const [least, most] = [REACTANCE.least * Math.min(...references), REACTANCE.most * Math.max(...references)];
  const ranges = {
    H: [least / (TWO_PI * to), most / (TWO_PI * from)],
    F: [1 / (TWO_PI * to * most), 1 / (TWO_PI * from * least)],
  };
  return (['H', 'F'] as const).flatMap((unit) => {
    const smallest = SMALLEST[unit] * Math.min(1, SMALLEST.hertz / to);
    return preferredValues(Math.max(smallest, ranges[unit][0]), ranges[unit][1]).map((value) => ({
      unit,
      value,
      q,
    }));
  });
}

/** As the design numbers a port: by its first element. */
export const elementNumberOf = ({ array }: Source, port: number): number =>
  (array.feeding?.members[port][0] ?? port) + 1;

/** The ports' first parts and then their second ones, with one step for the ports that share a part. */
export function stepsOfSections(source: Source, sections: PlacedPart[][]): StepSpec[] {
  return [0, 1].flatMap((place) => {
    const having = range(sections.length).filter((port) => place in sections[port]);
    return Array.from(
      group(having, (port) => JSON.stringify(sections[port][place])).values(),
      (ports): StepSpec => {
        const { kind, part } = sections[ports[0]][place];
        const isOnAll = ports.length === sections.length;
        return {
          [kind]: describePartValue(part),
          q: part.q,
          ...(!isOnAll && { ports: ports.map((port) => elementNumberOf(source, port)) }),
        };
      },
    );
  });
}

const describeSection = (section: PlacedPart[]): string =>
  section.map(({ kind, part }) => `a ${kind} ${describePartValue(part)}`).join(' and then ');

const areAlike = (sections: PlacedPart[][]): boolean => new Set(sections.map(describeSection)).size === 1;

/** "a series 56 nH and then a shunt 12 pF on each port", or "5 parts" where the ports differ. */
export function describeSections(sections: PlacedPart[][]): string {
  if (!areAlike(sections)) return counted(sections.flat().length, 'part');
  return `${describeSection(sections[0])}${sections.length > 1 ? ' on each port' : ''}`;
}

/** A sentence for each port, where the ports differ and are few. */
export function listSections({ labels }: Source, sections: PlacedPart[][]): string[] {
  if (areAlike(sections) || sections.length > MOST_LISTED) return [];
  return sections.flatMap((section, port) =>
    section.length > 0 ? [`Port ${elementName(labels, port)} gets ${describeSection(section)}.`] : [],
  );
}
