import { coupledDipoles, MATCHED_LOAD } from '../../core/arrays/coupledDipoles/coupledDipoles';
import { bandFrequencies } from '../../core/engine/band';
import { dipole } from '../../core/model/patterns/builtIn';
import type { Complex } from '../../core/numerics/complex';
import { describeFrequency } from '../../text/frequency';
import type { Design } from '../design';
import { errorAt, type Finding } from '../finding';
import { sitePath } from '../model/lengths';
import { elementNames, pairName } from '../names';
import { markAt } from '../reading/tree';
import type { Source } from '../source';
import type { ArrayKind } from './arrayKind';
import { IDEAL_KIND } from './ideal';

const solveTogether = (which: string): string =>
  `For ${which} antennas, solve them together and use an "embedded" array of their far fields.`;

/** Half-wave dipoles that couple. They are written as ideal elements are. */
export const COUPLED_DIPOLES_KIND: ArrayKind = {
  rules: IDEAL_KIND.rules,
  frequency: IDEAL_KIND.frequency,
  build: (design, data, progress) => coupledDipoles(IDEAL_KIND.build(design, data, progress), loadOf(design)),
  labels: IDEAL_KIND.labels,
  earlyError: otherPatterns,
  layoutError: crossingWires,
  cautions: () => [],
  hints: () => [],
  words: {
    ...IDEAL_KIND.words,
    summary: (design, ports) => `${IDEAL_KIND.words.summary(design, ports)}, coupled`,
    curve: 'With coupling',
    qualifier: ' with coupling',
    pairsNote: 'With coupling.',
    patternNote: 'The other ports are terminated.',
  },
};

export function loadOf({ coupling }: Design): Complex {
  const { load = 'matched' } = coupling!;
  if (load === 'matched') return MATCHED_LOAD;
  return typeof load === 'number'
    ? { real: load, imag: 0 }
    : { real: load.resistance, imag: load.reactance ?? 0 };
}

function otherPatterns({ root, array, labels }: Source): Finding | undefined {
  const others = array.fields!.elements.ports.flatMap(({ antenna }, port) =>
    antenna.pattern === dipole ? [] : [port],
  );
  if (others.length === 0) return undefined;
  const subject = `${others.length === 1 ? 'element' : 'elements'} ${elementNames(labels, others)} ${others.length === 1 ? 'is' : 'are'}`;
  const message = `This coupling is between dipoles, and ${subject} not. Set "pattern" to "dipole". ${solveTogether('other')}`;
  return errorAt(markAt(root, ['coupling']), 'coupling-unavailable', message);
}

/** The wires are half a wavelength long at every frequency, so they are longest at the lowest. */
function crossingWires(source: Source): Finding | undefined {
  const { root, design, array, band, labels } = source;
  for (const hertz of [undefined, ...(band ? bandFrequencies(source) : [])]) {
    const pair = (hertz ? array.atFrequency(hertz) : array).geometry!.clash();
    if (!pair) continue;
    const where = hertz ? ` at ${describeFrequency(hertz, 5)}, where each is half a wavelength long` : '';
    const message = `The wires of elements ${pairName(labels, pair)} cross or overlap${where}. Move or turn them apart. ${solveTogether('such')}`;
    return errorAt(
      markAt(root, sitePath(design, array.ports[pair[1]].site)),
      'coupling-unavailable',
      message,
    );
  }
  return undefined;
}
