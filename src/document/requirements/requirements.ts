import { bareAntennas } from '../../core/model/antennaArray';
import { closestPoints } from '../../core/model/geometry/layout';
import { unturnedVector } from '../../core/model/geometry/orientation';
import { TooMuchWork } from '../../core/numerics/plan';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { significant } from '../../text/wording';
import { ambiguityLimit, sectorOf } from '../bearings';
import { orientationOf } from '../model/mounting';
import { boundaryOf, distanceOutside, siteGroups } from '../model/outline';
import type { Source } from '../source';
import { bandGaps } from './coverage';
import { AS_RATIO, statedLimits, worstCorrelation, type StatedRequirement } from './limits';
import { wiresOutside } from './wiresOutside';

/** Everything that a design must meet, apart from what its `ignore` silences. Every verdict and search reads this. */
export function requirementsOf(source: Source, threshold: number): StatedRequirement[] {
  const all = [
    thresholdRequirement(threshold),
    ...statedLimits(source),
    bearingRequirement(source),
    outlineRequirement(source),
    spacingRequirement(source),
    coverageRequirement(source),
  ];
  return all.filter((one) => one !== undefined).filter(({ code }) => !source.design.ignore?.includes(code));
}

function thresholdRequirement(threshold: number): StatedRequirement | undefined {
  if (threshold >= 1) return undefined;
  return {
    ...AS_RATIO,
    key: 'threshold',
    code: 'high-correlation',
    name: 'Correlation |ρ|',
    figure: 'correlation',
    limit: `at most ${threshold}`,
    phrase: `a |ρ| of at most ${threshold}`,
    bound: threshold,
    correlationLimit: threshold,
    dependsOnChannel: true,
    isFloor: false,
    measure: worstCorrelation,
  };
}

// Above this, two bearings cannot be told apart, and nothing is gained by looking for a worse two.
export const INDISTINGUISHABLE = 0.9999;

function bearingRequirement({ design }: Source): StatedRequirement | undefined {
  const bound = ambiguityLimit(design);
  if (bound === undefined) return undefined;
  return {
    ...AS_RATIO,
    key: 'bearings',
    code: 'ambiguous-bearings',
    name: 'Bearing ambiguity',
    limit: `at most ${bound}`,
    phrase: `a bearing ambiguity of at most ${bound}`,
    bound,
    isFloor: false,
    scale: (level) => Math.min(level, INDISTINGUISHABLE),
    measure(assessment, enough) {
      try {
        const stop = enough === Infinity ? enough : Math.max(bound, Math.min(enough, INDISTINGUISHABLE));
        const { level, bearings, hertz, hasNoResponse } = assessment.ambiguity(sectorOf(design), stop);
        return hasNoResponse
          ? { reason: 'the array receives nothing from those bearings' }
          : { value: level, ports: [], bearings, hertz };
      } catch (error) {
        if (!(error instanceof TooMuchWork)) throw error;
        return { reason: 'the array is too large to compare every two bearings in a minute' };
      }
    },
  };
}

/** Values and bounds are in the design's unit, and the scale is in wavelengths. */
function asLength({ design }: Source): Pick<StatedRequirement, 'format' | 'scale'> {
  return {
    format: (length) => `${significant(length, 4)} ${unitSymbol(design)}`,
    scale: (length) => length * wavelengthsPerUnit(design),
  };
}

const firstPortOf = ({ array }: Source, site: number): number =>
  bareAntennas(array).ports.findIndex((port) => port.site === site);

function outlineRequirement(source: Source): StatedRequirement | undefined {
  const boundary = boundaryOf(source);
  if (!boundary) return undefined;
  const { design } = source;
  const { format, scale } = asLength(source);
  return {
    key: 'outline',
    code: 'outside-outline',
    name: 'Outline',
    limit: 'every element inside',
    phrase: 'every element inside the outline',
    caveatsIfMet: () => wiresOutside(source, boundary),
    bound: 0,
    isFloor: false,
    scale,
    format: (outside) =>
      outside === 0 ? 'on the edge' : `${format(Math.abs(outside))} ${outside > 0 ? 'outside' : 'inside'}`,
    measure({ sitePositions }) {
      const distances = sitePositions.map((position) =>
        distanceOutside(boundary, unturnedVector(position, orientationOf(design))),
      );
      const farthest = Math.max(...distances);
      return {
        value: farthest / wavelengthsPerUnit(design),
        ports: [firstPortOf(source, distances.indexOf(farthest))],
      };
    },
  };
}

function spacingRequirement(source: Source): StatedRequirement | undefined {
  const { design } = source;
  const bound = design.outline?.minSpacing;
  if (bound === undefined) return undefined;
  const sites = siteGroups(source).map(([site]) => site);
  const limit = `at least ${bound} ${unitSymbol(design)}`;
  return {
    ...asLength(source),
    key: 'outline.minSpacing',
    code: 'too-close',
    name: 'Spacing',
    limit,
    phrase: `a spacing of ${limit}`,
    bound,
    isFloor: true,
    measure({ sitePositions }) {
      const closest = closestPoints(sites.map((site) => sitePositions[site]));
      if (!closest) return undefined;
      // Rounded, so that elements which are written exactly that far apart pass.
      const value = Number((closest.distance / wavelengthsPerUnit(design)).toPrecision(10));
      return { value, ports: closest.pair.map((index) => firstPortOf(source, sites[index])) };
    },
  };
}

/** Listed only where it is not met: the verdict names the frequencies that it covers in any case. */
function coverageRequirement(source: Source): StatedRequirement | undefined {
  const gaps = bandGaps(source);
  if (gaps.length === 0) return undefined;
  return {
    ...AS_RATIO,
    key: 'band',
    code: 'uncovered-band',
    name: 'Band',
    limit: 'covered by the files',
    phrase: 'data over the whole band',
    bound: 0,
    isFloor: false,
    measure: () => ({ reason: gaps.map(({ reason }) => reason).join('; ') }),
  };
}
