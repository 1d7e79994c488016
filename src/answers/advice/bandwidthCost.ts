import { least } from 'd3-array';
import { acrossBand } from '../../core/engine/band';
import { matchedRanges, type MatchedRange } from '../../core/engine/matchedRanges';
import { networkPoints } from '../../core/engine/network';
import type { Pair } from '../../core/model/elements';
import { ignoreProgress, portion, type Progress } from '../../core/numerics/progress';
import type { Source } from '../../document/source';
import { describeFrequency } from '../../text/frequency';
import { listed } from '../../text/wording';
import { MATCH_LEVELS_DB } from '../fileBand';
import { reflectionSweepOf } from '../reflectionSweep';

/** What a decoupling network costs two ports in bandwidth, and how wide their isolation is, in sentences. */
export function bandwidthCost(before: Source, after: Source, pair: Pair, progress: Progress): string[] {
  const sweeps = [before, after].map((source, i) => {
    const step = portion(progress, i / 2, (i + 1) / 2);
    const samples = acrossBand(source).map(({ array }) => array);
    return reflectionSweepOf(
      source,
      networkPoints(source.array.network!, source.band, samples, () => step(0)),
      step,
    )!;
  });
  if (sweeps.some(({ frequencies }) => frequencies.length < 2))
    return ['A decoupling network is narrow. To see what it costs in bandwidth, give the design a "band".'];
  const { hertz, network } = after.array;
  const wanted = after.band ?? [{ from: hertz!, to: hertz! }];

  /** The narrowest of those that reach into the band. Undefined where one of the traces has none. */
  function narrowest(frequencies: number[], traces: number[][], levelDb: number): MatchedRange | undefined {
    const ranges = traces.map((trace) =>
      matchedRanges(frequencies, trace, levelDb).find(({ from, to }) =>
        wanted.some((one) => one.from <= to && one.to >= from),
      ),
    );
    return ranges.includes(undefined) ? undefined : least(ranges, (range) => range!.to - range!.from);
  }
  const matches = MATCH_LEVELS_DB.map((level) => {
    const [was, is] = sweeps.map(({ frequencies, magnitudes }) =>
      describeWidth(
        narrowest(
          frequencies,
          pair.map((port) => magnitudes.map((row) => row[port])),
          level,
        ),
      ),
    );
    return `their −${-level} dB bandwidth ${was === is ? `stays ${was}` : `goes from ${was} to ${is}`}`;
  });
  const { frequencies } = sweeps[1];
  const coupling = frequencies.map((at) => {
    progress(1);
    const s = network!.scattering(at)?.run(ignoreProgress);
    return s ? Math.hypot(s.real[pair[0] * s.size + pair[1]], s.imag[pair[0] * s.size + pair[1]]) : NaN;
  });
  const isolationDb = after.design.limits!.minIsolationDb!;
  const isolated = narrowest(frequencies, [coupling], -isolationDb);
  return [
    `For these two ports, ${listed(matches, 'and')}.`,
    ...(isolated ? [`Their isolation is ${isolationDb} dB or more over ${describeWidth(isolated)}.`] : []),
  ];
}

function describeWidth(range: MatchedRange | undefined): string {
  if (!range) return 'none';
  return `${range.isOpenBelow || range.isOpenAbove ? 'at least ' : ''}${describeFrequency(range.to - range.from, 3)}`;
}
