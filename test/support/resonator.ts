import { range } from 'd3-array';

/** A series RLC antenna, whose bandwidth has a closed form. */
export interface Resonator {
  hertz: number;
  ohms: number;
  /** Of its inductor at resonance, in ohms. */
  reactance: number;
}

export const WIFI: Resonator = { hertz: 2.44e9, ohms: 50, reactance: 600 };

export const reactanceOf = ({ hertz, reactance }: Resonator, at: number): number =>
  reactance * (at / hertz - hertz / at);

export function reflectionOf(antenna: Resonator, at: number, reference = 50): [real: number, imag: number] {
  const [r, x] = [antenna.ohms, reactanceOf(antenna, at)];
  const size = (r + reference) ** 2 + x ** 2;
  return [(r ** 2 - reference ** 2 + x ** 2) / size, (2 * reference * x) / size];
}

/** Where its reflection at 50 Ω has this level. */
export function edgesOf({ hertz, ohms, reactance }: Resonator, levelDb: number): number[] {
  const power = 10 ** (levelDb / 10);
  const half = Math.sqrt((power * (ohms + 50) ** 2 - (ohms - 50) ** 2) / (1 - power)) / reactance / 2;
  return [-half, half].map((side) => hertz * (Math.hypot(1, half) + side));
}

/** A Touchstone file of antennas that do not couple, by default from 1.5 to 3.5 GHz. */
export function resonatorFile(
  antennas: Resonator[],
  { frequencies = range(1.5e9, 3.501e9, 1e7), references = antennas.map(() => 50) } = {},
): string {
  const rows = frequencies.map((at) => {
    const entries = antennas.flatMap((antenna, m) =>
      antennas.flatMap((_, n) => (m === n ? reflectionOf(antenna, at, references[m]) : [0, 0])),
    );
    return `${at} ${entries.join(' ')}`;
  });
  const order = antennas.length === 2 ? ['[Two-Port Data Order] 12_21'] : [];
  const head = ['[Version] 2.0', '# Hz S RI R 50', `[Number of Ports] ${antennas.length}`, ...order];
  return [...head, `[Reference] ${references.join(' ')}`, '[Network Data]', ...rows, '[End]', ''].join('\n');
}
