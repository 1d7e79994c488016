import { greatest, range } from 'd3-array';
import { acrossBand } from '../../core/engine/band';
import { isPassive } from '../../core/engine/network';
import { reflects } from '../../core/model/feed';
import { ignoreProgress, type Progress } from '../../core/numerics/progress';
import { entryName, mirrorOf, type NetworkFile } from '../../readers/network/networkFile';
import { describeFrequencies } from '../../text/frequency';
import { listed } from '../../text/wording';
import { partOf } from '../feed/rules';
import { fileNetwork } from '../files/fileNetwork';
import type { Finding, Remark, Span } from '../finding';
import { markAt } from '../reading/tree';
import { kindsIn } from '../schema/feed';
import type { Source } from '../source';

// Of a wave's amplitude. A measured reciprocal network agrees with itself better than this.
const RECIPROCAL = 0.05;

/** What makes the figures behind a feed mean less than they seem to. */
export function feedFindings(source: Source, progress: Progress): Finding[] {
  const { array, design, data, root } = source;
  if (!array.feeding) return [];
  const at = (index: number, key: string = kindsIn(design.feed![index])[0]): Span =>
    markAt(root, ['feed', index, key]);
  return [
    ...resonances(source, progress).map(({ step, ...remark }) => ({ ...remark, span: at(step) })),
    ...[...data.blocks].flatMap(([index, file]) =>
      blockRemarks(source, file).map((remark) => ({ ...remark, span: at(index) })),
    ),
    ...design.feed!.flatMap((spec, index): Finding[] => {
      const part = partOf(spec);
      if (spec.q === undefined || (part!.unit !== 'Ω' && part!.value > 0)) return [];
      return [
        {
          code: 'unused-key',
          severity: 'warning',
          message: '"q" is for an inductor or a capacitor, and has no effect here. Remove it.',
          span: at(index, 'q'),
        },
      ];
    }),
    ...assumedPhases(source),
  ];
}

function resonances(source: Source, progress: Progress): (Remark & { step: number })[] {
  const gaps = [source, ...(source.band ? acrossBand(source) : [])].flatMap(({ array }) => {
    const gap = array.feeding!.gap.run(() => progress(0));
    return gap ? [{ ...gap, hertz: array.hertz }] : [];
  });
  if (gaps.length === 0) return [];
  const frequencies = [...new Set(gaps.flatMap(({ hertz }) => hertz ?? []))].sort((a, b) => a - b);
  const where = frequencies.length > 0 ? ` at ${describeFrequencies(frequencies)}` : '';
  const message = `This step resonates without loss${where}, so the figures have a gap there. Give a part its "q", or a line its "lossDb".`;
  return [{ step: gaps[0].step, code: 'feed-resonance', severity: 'warning', message }];
}

function blockRemarks({ array, band }: Source, file: NetworkFile): Remark[] {
  const network = fileNetwork(file);
  const matrices = [array.hertz, ...(band?.flatMap(({ from, to }) => [from, to]) ?? [])].map((hertz) =>
    network.scattering(hertz)!.run(ignoreProgress),
  );
  const remarks: Remark[] = [];
  // A measurement may show a little gain where there is none.
  if (
    !matrices.every(({ size, real, imag }) =>
      isPassive({ size, real: real.map((part) => 0.99 * part), imag: imag.map((part) => 0.99 * part) }),
    )
  )
    remarks.push({
      code: 'not-passive',
      severity: 'warning',
      message:
        'This block gives out more power than it takes in, so efficiencies behind it can exceed 100%. Its noise is not counted.',
    });
  const difference = (at: number): number =>
    Math.max(
      ...matrices.map(({ real, imag }) =>
        Math.hypot(real[at] - real[mirrorOf(file.ports, at)], imag[at] - imag[mirrorOf(file.ports, at)]),
      ),
    );
  const worst = greatest(range(file.ports ** 2), difference)!;
  if (difference(worst) > RECIPROCAL) {
    const names = [worst, mirrorOf(file.ports, worst)].map((at) => entryName(file.ports, at));
    const message = `This block is not reciprocal: ${listed(names, 'and')} differ. The figures are for waves from the radio to the antennas, and its first ${file.ports > 2 ? 'ports face' : 'port faces'} the antennas.`;
    remarks.push({ code: 'inconsistent-data', severity: 'warning', message });
  }
  return remarks;
}

/** A stated efficiency fixes a pattern's size, but not its phase. */
function assumedPhases({ array, data, root }: Source): Finding[] {
  const stated = data.uses.find(({ port }) => port?.efficiency !== undefined);
  const { antennas, feed } = array.feeding!;
  if (
    !stated ||
    antennas.ports.length < 2 ||
    feed.steps.every((step) => step.kind === 'line' && !reflects(step))
  )
    return [];
  const message =
    'The feed adds these patterns with their phases, which a stated "efficiency" does not fix. The figures hold only if each pattern was taken for the same incident wave, at the reference plane of the S-parameters.';
  return [
    {
      code: 'file-note',
      severity: 'info',
      message,
      span: markAt(root, [...stated.at.slice(0, -1), 'efficiency']),
    },
  ];
}
