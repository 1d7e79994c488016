import { impedanceOf } from '../../engine/feed/junctions';
import type { Part } from '../../model/feed';
import { reciprocal, scaledBy, type Complex } from '../../numerics/complex';

export interface PlacedPart {
  kind: 'series' | 'shunt';
  part: Part;
}

/** The matching parts of one port, from the antenna on, as indices into a catalogue. */
export type Section = readonly [first: number, second: number];

export const NO_PART = 0;
export const NO_SECTION: Section = [NO_PART, NO_PART];

/** What a section does to the port that it is put on, at one frequency. */
export class Effect {
  /** The wave onto the port for a unit wave from the radio. */
  passReal = 0;
  passImag = 0;
  /** The port's new reflection coefficient. */
  backReal = 0;
  backImag = 0;
  /** The wave onto the port for each unit that would leave it into a matched load. */
  echoReal = 0;
  echoImag = 0;
  /** The section's own reflection, seen from the antenna. */
  loadReal = 0;
  loadImag = 0;
}

/** Every part in both places, at a set of frequencies, for ports of one reference impedance. */
export class Catalogue {
  /** The first entry stands for no part. */
  readonly entries: (PlacedPart | undefined)[];
  private readonly isShunt: Uint8Array;
  /** For each frequency: a series part's impedance or a shunt part's admittance, normalised and interleaved. */
  private readonly values: Float64Array[];
  private readonly line = new Float64Array(4);

  constructor(parts: Part[], frequencies: number[], ohms: number) {
    const placed = (['series', 'shunt'] as const).flatMap((kind) => parts.map((part) => ({ kind, part })));
    const valueOf = ({ kind, part }: PlacedPart, hertz: number): Complex => {
      const impedance = scaledBy(impedanceOf(part, hertz), 1 / ohms);
      return kind === 'series' ? impedance : reciprocal(impedance);
    };
    this.entries = [undefined, ...placed];
    this.isShunt = Uint8Array.from(this.entries, (entry) => Number(entry?.kind === 'shunt'));
    this.values = frequencies.map((hertz) =>
      Float64Array.from([
        0,
        0,
        ...placed.map((one) => valueOf(one, hertz)).flatMap(({ real, imag }) => [real, imag]),
      ]),
    );
  }

  /** Each different section once. Two parts in the same place commute, and two of a kind would act as one. */
  sections(): Section[] {
    const { entries } = this;
    return entries.flatMap((first, i) =>
      entries.flatMap((second, j): Section[] => {
        const isDistinct =
          !second ||
          (first && (first.kind !== second.kind || (first.part.unit === 'H' && second.part.unit === 'F')));
        return isDistinct ? [[i, j]] : [];
      }),
    );
  }

  /** Sets the effect's pass and back, for a port with this reflection coefficient. */
  lookIn(section: Section, sample: number, real: number, imag: number, effect: Effect): void {
    const { line } = this;
    line[0] = 1 + real;
    line[1] = imag;
    line[2] = 1 - real;
    line[3] = -imag;
    this.cross(section[0], sample);
    this.cross(section[1], sample);
    const inReal = (line[0] + line[2]) / 2;
    const inImag = (line[1] + line[3]) / 2;
    const perPower = 1 / (inReal * inReal + inImag * inImag);
    const passReal = (effect.passReal = inReal * perPower);
    const passImag = (effect.passImag = -inImag * perPower);
    effect.backReal = ((line[0] - line[2]) * passReal - (line[1] - line[3]) * passImag) / 2;
    effect.backImag = ((line[0] - line[2]) * passImag + (line[1] - line[3]) * passReal) / 2;
  }

  /** Sets the effect's load and echo. */
  lookOut(section: Section, sample: number, real: number, imag: number, effect: Effect): void {
    const { line } = this;
    line[0] = line[2] = 1;
    line[1] = line[3] = 0;
    this.cross(section[1], sample);
    this.cross(section[0], sample);
    const [a, b, c, d] = [line[0] - line[2], line[1] - line[3], line[0] + line[2], line[1] + line[3]];
    const loadReal = (effect.loadReal = (a * c + b * d) / (c * c + d * d));
    const loadImag = (effect.loadImag = (b * c - a * d) / (c * c + d * d));
    const loopReal = 1 - loadReal * real + loadImag * imag;
    const loopImag = -loadReal * imag - loadImag * real;
    const perLoop = 1 / (loopReal * loopReal + loopImag * loopImag);
    effect.echoReal = (loadReal * loopReal + loadImag * loopImag) * perLoop;
    effect.echoImag = (loadImag * loopReal - loadReal * loopImag) * perLoop;
  }

  /** Takes the line's voltage and current across a part: V + z I past a series one, and I + y V past a shunt. */
  private cross(index: number, sample: number): void {
    const { line } = this;
    const real = this.values[sample][2 * index];
    const imag = this.values[sample][2 * index + 1];
    const to = 2 * this.isShunt[index];
    const from = 2 - to;
    line[to] += real * line[from] - imag * line[from + 1];
    line[to + 1] += real * line[from + 1] + imag * line[from];
  }
}
