import type { NetworkFile } from '../../readers/network/networkFile';
import { describeFrequencies, describeFrequency } from '../../text/frequency';
import { counted, fixed, listed, percent, significant } from '../../text/wording';
import type { PortFields } from './portFields';

/** The value reads well without the heading. */
export type Fact = [heading: string, value: string];

export const stepOf = (angles: number[]): string =>
  significant((angles.at(-1)! - angles[0]) / (angles.length - 1));

const briefly = (frequencies: number[]): string =>
  frequencies.length > 4
    ? `${frequencies.length} frequencies from ${describeFrequency(frequencies[0])} to ${describeFrequency(frequencies.at(-1)!)}`
    : describeFrequencies(frequencies);

/** `stated` is the efficiency that the design gives it, in place of the file's. */
export function describeFields(
  fields: PortFields,
  hertz: number | undefined,
  stated?: number | null,
): Fact[] {
  const { pattern, block, efficiency: own } = fields.at(hertz);
  const efficiency = stated ?? own;
  const sweep = (symbol: string, angles: number[]): string =>
    `${symbol} ${significant(angles[0], 4)}° to ${significant(angles.at(-1)!, 4)}° by ${stepOf(angles)}°`;
  const at = fields.frequencies.length > 1 ? ` at ${describeFrequency(hertz!)}` : '';
  const radiation = block.radiationEfficiency
    ? `, radiation efficiency ${percent(block.radiationEfficiency, 1)}`
    : '';
  return [
    ['Format', listed([...new Set(fields.files.map(({ file }) => file.format))], 'and')],
    [
      'Grid',
      `${sweep('θ', block.thetas)}, ${sweep('φ', block.phis)}${pattern.breaks ? `, ${percent(pattern.sums.covered)} of the sphere` : ''}`,
    ],
    ['Frequencies', fields.frequencies.length > 0 ? briefly(fields.frequencies) : 'no frequency stated'],
    ['Directivity', `${fixed(10 * Math.log10(pattern.directivity), 2)} dBi${at}`],
    [
      'Efficiency',
      `total efficiency ${efficiency === undefined ? 'not in the file' : percent(efficiency, 1)}${radiation}`,
    ],
  ];
}

export function describeNetwork({ format, ports, frequencies, references }: NetworkFile): Fact[] {
  return [
    ['Format', `${format}, ${counted(ports, 'port')}`],
    ['Frequencies', briefly(frequencies)],
    [
      'Reference',
      `${listed(
        [...new Set(references)].slice(0, 8).map((ohms) => significant(ohms, 5)),
        'and',
      )} Ω`,
    ],
  ];
}
