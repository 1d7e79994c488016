import { greatest, group, sum } from 'd3-array';
import { isSameFrequency } from '../../core/engine/band';
import { PARTS, powerAt } from '../../core/model/patterns/sampled/doubledSphere';
import { SampledPattern } from '../../core/model/patterns/sampled/sampledPattern';
import { AXES, distance, ORIGIN } from '../../core/numerics/vector';
import { gainScaleAt } from '../../readers/farField/cstSource';
import {
  EXPORT_ADVICE,
  type FarFieldFile,
  type FieldBlock,
  type Frame,
} from '../../readers/farField/farFieldFile';
import { componentsOf, toSphere } from '../../readers/farField/toSphere';
import { FileError } from '../../readers/scan/fileError';
import { describeFrequency } from '../../text/frequency';
import { listed, oneLine } from '../../text/wording';

export interface NamedFile {
  path: string;
  file: FarFieldFile;
  /** For blocks that have none: from the file's name. */
  hertz?: number;
}

/** One port at one frequency. */
export interface PortField {
  pattern: SampledPattern;
  block: FieldBlock;
  /** Radiated over incident power, where the file fixes it. */
  efficiency: number | undefined;
  isResampled: boolean;
  /** The field's integral over the power that the header states, where the two disagree. */
  powerRatio: number | undefined;
}

export const MODEL_FRAME: Frame = { origin: ORIGIN, x: AXES.x, z: AXES.z };
// Of the power that a header states. Solvers' own integrals are off by up to 12%.
const POWER_AGREES = { from: 0.75, to: 1.25, ofPart: 0.1 };

// By the first block, which lives as long as its parsed file does.
const built = new WeakMap<FieldBlock, { parts: FieldBlock[]; field: PortField }>();

/** The file's different patterns, at the frequency that has the most, each with its number for "dataset". */
export function datasetsIn({ blocks }: FarFieldFile): { title?: string; dataset: number }[] {
  return fullestSet(blocks).flatMap(({ title, excitation }, index, all) =>
    excitation !== undefined && all.findIndex((other) => other.excitation === excitation) < index
      ? []
      : [{ title, dataset: index + 1 }],
  );
}

const fullestSet = (blocks: FieldBlock[]): FieldBlock[] =>
  greatest(group(blocks, ({ hertz }) => hertz).values(), ({ length }) => length)!;

/** The files that make one port: one for each frequency, one for each quantity, or both. */
export class PortFields {
  /** Rising. Empty where the files name none, and then serve at any. */
  readonly frequencies: number[];
  /** Where the files state one. */
  readonly frame: Frame | undefined;
  private readonly parts: Map<number | undefined, FieldBlock[]>;

  /** @throws FileError */
  constructor(
    readonly files: NamedFile[],
    dataset?: number,
  ) {
    const chosen = files.flatMap(({ path, file, hertz: named }) =>
      Array.from(
        group(blocksOfDataset(file, dataset, path), ({ hertz }) => hertz ?? named),
        ([hertz, [block]]) => ({ hertz, path, block }),
      ),
    );
    const [{ frame }] = chosen.map(({ block }) => block);
    const moved = chosen.find(({ block }) => !isSameFrame(block.frame, frame));
    if (moved)
      throw new FileError(
        `${oneLine(moved.path)} changes its origin or axes from one of this port's patterns to the next. Export them all in one coordinate system.`,
      );
    this.frame = frame;
    const byFrequency = group(chosen, ({ hertz }) => hertz);
    if (byFrequency.size > 1 && byFrequency.has(undefined)) {
      const [{ path }] = byFrequency.get(undefined)!;
      throw new FileError(
        `${oneLine(path)} names no frequency, and the port's other files do. Put one in its name, such as "2.4GHz".`,
      );
    }
    byFrequency.forEach(checkParts);
    this.parts = new Map(
      Array.from(byFrequency, ([hertz, parts]) => [hertz, parts.map(({ block }) => block)]),
    );
    this.frequencies = [...this.parts.keys()].filter((hertz) => hertz !== undefined).sort((a, b) => a - b);
  }

  has(hertz: number): boolean {
    return this.frequencies.length === 0 || this.frequencies.some((own) => isSameFrequency(own, hertz));
  }

  /** Interpolated on first use. */
  at(hertz: number | undefined): PortField {
    const parts = this.parts.get(this.frequencies.find((own) => isSameFrequency(own, hertz!)))!;
    const known = built.get(parts[0]);
    if (known?.parts.length === parts.length && known.parts.every((part, i) => part === parts[i]))
      return known.field;
    const block: FieldBlock = {
      ...parts[0],
      gainScale: parts.find((part) => part.gainScale)?.gainScale,
      basis: parts.find(hasField)!.basis,
      quantities: Object.assign({}, ...parts.map(({ quantities }) => quantities)) as FieldBlock['quantities'],
    };
    const sphere = toSphere(block, this.files[0].file.format === 'MVG SatEnv text');
    const pattern = new SampledPattern(sphere);
    const gainScale = block.gainScale ?? scaleFromGains(block);
    // ∮ |E|² dΩ / 2η is the radiated power.
    const ratio = gainScaleAt(block.radiatedWatts ?? NaN) * pattern.sums.mean;
    const powerRatio =
      ratio > POWER_AGREES.to || (ratio > 0 && ratio < POWER_AGREES[pattern.breaks ? 'ofPart' : 'from'])
        ? ratio
        : undefined;
    const field = {
      pattern,
      block,
      powerRatio,
      efficiency: gainScale && (gainScale * pattern.sums.mean) / (powerRatio ?? 1),
      isResampled: sphere.isResampled,
    };
    built.set(parts[0], { parts, field });
    return field;
  }
}

const hasField = ({ quantities }: FieldBlock): boolean =>
  Object.keys(quantities).some((name) => name !== 'realisedGain');

export function isSameFrame(a: Frame | undefined = MODEL_FRAME, b: Frame | undefined = MODEL_FRAME): boolean {
  return distance(a.origin, b.origin) < 1e-7 && distance(a.x, b.x) + distance(a.z, b.z) < 1e-4;
}

/** One for each frequency. Where the file says which port was driven, that counts, and not a block's place. */
function blocksOfDataset(file: FarFieldFile, dataset: number | undefined, path: string): FieldBlock[] {
  const [name, fullest, datasets] = [oneLine(path), fullestSet(file.blocks), datasetsIn(file)];
  const at = ([{ hertz }]: FieldBlock[]): string => (hertz ? ` at ${describeFrequency(hertz)}` : '');
  if (dataset === undefined ? datasets.length > 1 : dataset > fullest.length) {
    const choices =
      datasets.length === fullest.length
        ? `from 1 to ${fullest.length}`
        : `which is ${listed(
            datasets.map((one) => String(one.dataset)),
            'or',
          )}`;
    throw new FileError(
      datasets.length === 1
        ? `${name} holds one pattern${at(fullest)}. Remove "dataset".`
        : `${name} holds ${datasets.length} patterns${at(fullest)}. Choose one with "dataset", ${choices}.`,
    );
  }
  const index = (dataset ?? 1) - 1;
  return [...group(file.blocks, ({ hertz }) => hertz).values()].flatMap((blocks) => {
    const own = blocks.find(
      ({ excitation }) => excitation !== undefined && excitation === fullest[index].excitation,
    );
    if (own ?? blocks.length === fullest.length) return own ?? blocks[index];
    if (fullest[index].excitation !== undefined) return [];
    throw new FileError(
      `${name} holds ${fullest.length} patterns${at(fullest)}, but ${blocks.length}${at(blocks)}, and does not say whose they are. Export every port at every frequency.`,
    );
  });
}

function checkParts(parts: { path: string; block: FieldBlock }[]): void {
  const givenBy = new Map<string, string>();
  const [first] = parts;
  const basis = parts.find(({ block }) => hasField(block))?.block.basis;
  for (const { path, block } of parts) {
    const fail = (other: string, problem: string): never => {
      throw new FileError(`${oneLine(other)} and ${oneLine(path)} ${problem}`);
    };
    for (const quantity of Object.keys(block.quantities)) {
      if (givenBy.has(quantity))
        fail(
          givenBy.get(quantity)!,
          'give the same quantity at the same frequency. Make each a port of its own, or put its frequency in its name.',
        );
      givenBy.set(quantity, path);
    }
    const isSameGrid = (['thetas', 'phis'] as const).every(
      (axis) =>
        block[axis].length === first.block[axis].length &&
        block[axis].every((angle, i) => Math.abs(angle - first.block[axis][i]) < 0.05),
    );
    if (!isSameGrid)
      fail(first.path, 'are on different grids. One may be cut short. Export both on one grid.');
    if (hasField(block) && block.basis !== basis) fail(first.path, 'have different kinds of component.');
  }
  const missing = (['first', 'second'] as const).flatMap((side) => {
    const has = (part: string): boolean => givenBy.has(side + part);
    const pair =
      has('Real') || has('Imag')
        ? { Real: 'real part', Imag: 'imaginary part' }
        : { Amplitude: 'magnitude', Phase: 'phase' };
    if (has('Amplitude') && has('Phase')) return [];
    const component =
      basis === 'ludwig3' || basis === 'circular' ? `the ${side} component` : side === 'first' ? 'Eθ' : 'Eφ';
    return Object.entries(pair).flatMap(([part, name]) => (has(part) ? [] : [`the ${name} of ${component}`]));
  });
  if (missing.length > 0) {
    throw new FileError(
      `${oneLine(first.path)} lacks ${listed(missing, 'and')}. If other files hold that, list them together. ${EXPORT_ADVICE}`,
    );
  }
}

/** From a column of realised gain beside the fields. */
function scaleFromGains(block: FieldBlock): number | undefined {
  const gains = block.quantities.realisedGain;
  if (!gains) return undefined;
  const field = componentsOf(block);
  let power = 0;
  for (let sample = 0; sample < field.length / PARTS; sample++) power += powerAt(field, sample) || 0;
  return sum(gains) / power || undefined;
}
