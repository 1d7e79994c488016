import { fedArray } from '../../core/arrays/fed/fedArray';
import { impedanceOf } from '../../core/engine/feed/junctions';
import { plusReal, reciprocal, scaledBy, times, ZERO, type Complex } from '../../core/numerics/complex';
import type { Progress } from '../../core/numerics/progress';
import { describeFrequency } from '../../text/frequency';
import { counted, fixed } from '../../text/wording';
import type { HoverSection } from '../hoverSection';
import { elementName } from '../names';
import type { Source } from '../source';
import { withoutFeed } from './fedScenario';

const MOST_ROWS = 6;

/** "35.2 − j12.0 Ω" */
export function describeImpedance({ real, imag }: Complex): string {
  if (!(Math.hypot(real, imag) < 1e9)) return 'an open circuit';
  return `${fixed(real, 1)} ${Number(fixed(imag, 1)) < 0 ? '−' : '+'} j${fixed(Math.abs(imag), 1)} Ω`;
}

/** What a step is at the design's frequency, and what the ports that it is on look like before and after it. */
export function stepSection(source: Source, index: number, progress: Progress): HoverSection | undefined {
  const { feeding, hertz } = source.array;
  const step = feeding?.feed.steps[index];
  if (!step) return undefined;
  const { labels } = withoutFeed(source);
  const stages = [index, index + 1].map((count) =>
    fedArray(feeding.antennas, { ...feeding.feed, steps: feeding.feed.steps.slice(0, count) }),
  );
  const matrices = stages.map(({ network }) => network?.scattering(hertz)?.run(progress));
  const at = hertz ? ` at ${describeFrequency(hertz, 5)}` : '';

  function seen(stage: number, element: number): string {
    const port = stages[stage].feeding!.members.findIndex(([first]) => first === element);
    if (port < 0) return '–';
    const s = matrices[stage];
    const back = s ? { real: s.real[port * (s.size + 1)], imag: s.imag[port * (s.size + 1)] } : ZERO;
    if (Number.isNaN(back.real)) return 'no result';
    const impedance = scaledBy(
      times(plusReal(back, 1), reciprocal(plusReal(scaledBy(back, -1), 1))),
      feeding!.feed.references[element],
    );
    const level = 20 * Math.log10(Math.hypot(back.real, back.imag));
    return `${describeImpedance(impedance)}, ${level > -100 ? `${fixed(level, 1)} dB` : 'matched'}`;
  }

  const remaining = counted(stages[1].ports.length, 'port');
  const title =
    'part' in step
      ? `Step ${index + 1} is ${describeImpedance(impedanceOf(step.part, hertz))}${at}`
      : step.kind === 'line'
        ? `Step ${index + 1} is ${fixed(360 * step.wavelengths, 1)}° long${at}`
        : `Step ${index + 1} leaves ${remaining}`;
  if (!matrices[1]) return { title };
  return {
    title,
    note: `Each port's impedance and reflection coefficient${at}, with the other ports terminated and without the later steps.`,
    table: [
      ['Port', 'Before', 'After'],
      ...step.ports
        .slice(0, MOST_ROWS)
        .map((element) => [elementName(labels, element), seen(0, element), seen(1, element)]),
    ],
  };
}
