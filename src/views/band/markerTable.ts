import { impedanceOf, vswrOf } from '../../core/engine/reflection';
import { degrees } from '../../core/numerics/angles';
import { describeFrequency } from '../../text/frequency';
import { fixed } from '../../text/wording';
import type { FrequencyPlot } from './frequencyPlot';
import { reflectedMagnitudeAt, reflectionAt } from './reflectionAt';

const UNKNOWN = '–';

const signed = (value: number, decimals: number): string => fixed(value, decimals).replace('-', '−');
const ohms = (value: number): string => signed(value, Math.abs(value) < 1000 ? 1 : 0);

/** What each curve of the `match` plot reads at each of its markers, with a header row. None without markers. */
export function markerTable({ series, markers = [] }: FrequencyPlot, hertzPerUnit: number): string[][] {
  const rows = markers.flatMap(({ value: x, label }) =>
    series.map((curve) => {
      const [magnitude, value] = [reflectedMagnitudeAt(curve, x), reflectionAt(curve, x)];
      const impedance = value && impedanceOf(value, curve.reflection!.ohms);
      const vswr = vswrOf(magnitude ?? NaN);
      return [
        `${label} ${describeFrequency(x * hertzPerUnit, 6)}`,
        curve.label,
        magnitude === null ? UNKNOWN : `${magnitude ? signed(20 * Math.log10(magnitude), 2) : '−∞'} dB`,
        vswr === null ? UNKNOWN : fixed(vswr, vswr < 100 ? 2 : 0),
        impedance
          ? `${ohms(impedance.real)} ${impedance.imag < 0 ? '−' : '+'} j${ohms(Math.abs(impedance.imag))} Ω`
          : UNKNOWN,
        value ? `${signed(degrees(Math.atan2(value.imag, value.real)), 1)}°` : UNKNOWN,
      ];
    }),
  );
  return rows.length > 0 ? [['Marker', 'Port', '|S|', 'VSWR', 'R + jX', 'Phase'], ...rows] : [];
}
