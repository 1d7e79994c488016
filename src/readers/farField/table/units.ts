import { degrees, radians, TWO_PI } from '../../../core/numerics/angles';
import { note, type FileNote } from '../../scan/fileError';
import { parseFrequency } from '../../../text/frequency';
import type { ValueColumn } from './columns';
import type { Label } from './labels';

export type Conversion = (value: number) => number;

export const LOWEST_BARE_HERTZ = 1e5;

/** Whether unlabelled angles of up to this size are radians. In degrees they would span next to nothing. */
export const looksLikeRadians = (largest: number): boolean => largest <= TWO_PI * 1.001;

/** To degrees of θ or φ. */
export function angleConversion({ subject, angleUnit }: Label, isRadiansByDefault: boolean): Conversion {
  const isRadians = angleUnit ? angleUnit === 'radians' : isRadiansByDefault;
  const inDegrees = (value: number): number => (isRadians ? Math.round(degrees(value) * 1e6) / 1e6 : value);
  return subject === 'elevation' ? (value) => 90 - inDegrees(value) : inDegrees;
}

export interface ValueHints {
  /** The linear amplitudes are power ratios, as in CST's gain plots. */
  isPowerRatio: boolean;
  largestPhase: number;
  notes: FileNote[];
}

/** To a linear amplitude, a phase in radians, or a linear gain. */
export function valueConversion({ label, quantity }: ValueColumn, hints: ValueHints): Conversion {
  const { isDecibels, level, angleUnit, scale = 1 } = label;
  if (quantity === 'realisedGain') return isDecibels ? (value) => 10 ** (value / 10) : (value) => value;
  if (quantity.endsWith('Phase')) {
    const isGuessed = !angleUnit && hints.largestPhase > 0 && looksLikeRadians(hints.largestPhase);
    if (isGuessed)
      hints.notes.push(note('The phases have no unit and stay within 2π, so they are read as radians.'));
    return angleUnit === 'radians' || isGuessed ? (value) => value : radians;
  }
  if (isDecibels) return (value) => scale * Math.exp((Math.LN10 / 20) * value);
  return level || hints.isPowerRatio ? (value) => Math.sqrt(Math.max(0, value)) : (value) => scale * value;
}

/** From a remark such as "Frequency=2600(MHz)" or "# freq: 2.44 GHz". */
export function statedFrequency(text: string): number | undefined {
  const [, before, digits, after] =
    /\bfreq(?:uency)?\W{0,3}?([kmgt]?hz)?[\s\])"]*[\s:=,;"]+(\d[\d.,]*(?<![.,])(?:e[-+]?\d+)?)[\s([,;"]*([kmgt]?hz)?/i.exec(
      text.slice(0, 1000),
    ) ?? [];
  const unit = after ?? before;
  const hertz =
    digits === undefined ? undefined : parseFrequency(`${digits.replace(',', '.')} ${unit ?? ''}`);
  return hertz && (unit || hertz >= LOWEST_BARE_HERTZ) ? Number(hertz.toPrecision(14)) : undefined;
}
