import { least, max, range } from 'd3-array';
import { findNodeAtLocation, type Node } from 'jsonc-parser';
import { portion, type Progress } from '../../core/numerics/progress';
import { applyEdits, roundLike, setLength } from '../../document/edits/edit';
import type { Edit } from '../../document/finding';
import { antennaLengths } from '../../document/model/lengths';
import { siteElements } from '../../document/model/sites';
import { readDesign } from '../../document/reading/read';
import type { Source } from '../../document/source';
import { unitSymbol } from '../../text/units';
import { listed } from '../../text/wording';
import type { Variation } from './variations';

/** An antenna's `length` as it is written, and the ports that have it. */
interface Tunable {
  node: Node;
  length: number;
  ports: number[];
}

// Lengths from half to twice the present one are sampled in steps of 9%, and the best step is then halved.
const STEPS_PER_OCTAVE = 8;
const HALVINGS = 6;
// A better match couples more, so where the best length breaks a requirement, a part of the way may not.
const OFFERS = [
  { share: 1, digits: 3 },
  { share: 1, digits: 4 },
  ...[0.75, 0.5, 0.25].map((share) => ({ share, digits: 3 })),
];
const MOST_NAMED_LENGTHS = 4;

function tunablesOf({ design, root, array }: Source): Tunable[] {
  const sites = siteElements(design);
  return antennaLengths(design).flatMap(({ path, length, antenna }) => {
    const ports = [...array.ports.keys()].filter((port) => sites[array.ports[port].site].antenna === antenna);
    // A terminated antenna has no match to tune.
    return ports.length > 0 ? { node: findNodeAtLocation(root, path)!, length, ports } : [];
  });
}

export const canBeTuned = (source: Source): boolean => tunablesOf(source).length > 0;

const editsFor = (source: Source, tunables: Tunable[], lengths: number[]): Edit[] =>
  tunables.map(({ node }, i) => setLength(source, node, lengths[i]));

/** Each antenna's worst |Smm| at the edges of each band, where a resonance is at its worst. Infinite where these lengths cannot be built. */
function reflections(source: Source, tunables: Tunable[], lengths: number[], progress: Progress): number[] {
  const { text, files, workLimit } = source;
  const edited = applyEdits(text, editsFor(source, tunables, lengths));
  const { source: trial } = readDesign(edited, { files, workLimit });
  if (!trial) return tunables.map(() => Infinity);
  const { band, array } = trial;
  const frequencies = band?.flatMap(({ from, to }) => [from, to]) ?? [array.hertz];
  const matrices = frequencies.map((hertz) => array.network!.scattering(hertz)!.run(progress));
  return tunables.map(({ ports }) =>
    max(matrices, ({ size, real, imag }) =>
      max(ports, (port) => Math.hypot(real[port * (size + 1)], imag[port * (size + 1)])),
    )!,
  );
}

/** A match depends mostly on the antenna's own length, so one solution serves the searches of all. */
function bestLengths(source: Source, tunables: Tunable[], progress: Progress): number[] {
  let best = tunables.map(({ length }) => length);
  function moveToBest(octaves: number[], step: Progress): void {
    const trials = octaves.map((octave, i) => {
      const lengths = best.map((length) => length * 2 ** octave);
      const done = i / octaves.length;
      return { lengths, worst: reflections(source, tunables, lengths, portion(step, done, done)) };
    });
    best = best.map((_, i) => least(trials, ({ worst }) => worst[i])!.lengths[i]);
  }
  // The present length comes first, so that it wins a tie.
  const steps = range(1, STEPS_PER_OCTAVE + 1).flatMap((step) => [-step, step]);
  moveToBest(
    [0, ...steps].map((step) => step / STEPS_PER_OCTAVE),
    portion(progress, 0, 0.6),
  );
  for (let halving = 0; halving < HALVINGS; halving++) {
    const octave = 0.5 ** (halving + 1) / STEPS_PER_OCTAVE;
    const done = 0.6 + (0.4 * halving) / HALVINGS;
    moveToBest([0, -octave, octave], portion(progress, done, done));
  }
  return best;
}

/** The antennas cut to the lengths with the best worst return loss, and then to lengths on the way there. */
export function tunedLengths(source: Source, progress: Progress): Variation[] {
  const tunables = tunablesOf(source);
  const best = bestLengths(source, tunables, progress);
  const owner = source.array.ports.length > 1 ? "antennas'" : "antenna's";
  return OFFERS.map(({ share, digits }) => {
    const lengths = tunables.map(({ length }, i) =>
      roundLike(length + share * (best[i] - length), best[i], digits),
    );
    const named = listed(lengths.map(String), 'and');
    return {
      edits: editsFor(source, tunables, lengths),
      title:
        lengths.length > MOST_NAMED_LENGTHS
          ? "Tune each antenna's length"
          : `Tune the ${owner} length${lengths.length > 1 ? 's' : ''} to ${named} ${unitSymbol(source.design)}`,
    };
  });
}
