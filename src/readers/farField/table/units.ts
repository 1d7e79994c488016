import { degrees, radians, TWO_PI } from '../../../core/numerics/angles';
import { note, type FileNote } from '../../scan/fileError';
import { parseFrequency } from '../../../text/frequency';
import type { ValueColumn } from './columns';
import type { Label } from './labels';

/** Of one column: its numbers, their roots or their values as decibels, times a factor. */
export interface Conversion {
  /** A number is the decibels in a decade of the result. */ law: 'linear' | 'root' | number;
  factor: number;
}

export const LOWEST_BARE_HERTZ = 1e5;

/** Whether unlabelled angles of up to this size are radians. In degrees they would span next to nothing. */
export const looksLikeRadians = (largest: number): boolean => largest <= TWO_PI * 1.001;

/** As θ or φ. */
export function inDegrees(value: number, { subject, angleUnit }: Label, isRadiansByDefault: boolean): number {
  const isRadians = angleUnit ? angleUnit === 'radians' : isRadiansByDefault;
  const angle = isRadians ? Math.round(degrees(value) * 1e6) / 1e6 : value;
  return subject === 'elevation' ? 90 - angle : angle;
}

/** In place, at every `stride` from `first`. */
export function convert(
  values: Float64Array,
  first: number,
  stride: number,
  { law, factor }: Conversion,
): void {
  if (law === 'linear' && factor === 1) return;
  const nepers = Math.LN10 / Number(law);
  for (let at = first; at < values.length; at += stride) {
    const value = values[at];
    if (law === 'linear') values[at] = factor * value;
    else values[at] = factor * (law === 'root' ? Math.sqrt(Math.max(0, value)) : Math.exp(nepers * value));
  }
}

export interface ValueHints {
  /** The linear amplitudes are power ratios, as in CST's gain plots. */
  isPowerRatio: boolean;
  largestPhase: number;
  notes: FileNote[];
}

/** To a linear amplitude, a phase in radians, or a linear gain. */
export function valueConversion({ label, quantity }: ValueColumn, hints: ValueHints): Conversion {
  const { isDecibels, level, angleUnit, perDecade, scale = 1 } = label;
  if (quantity === 'realisedGain' || quantity === 'statedPeak')
    return { law: isDecibels ? (perDecade ?? 10) : 'linear', factor: 1 };
  if (quantity.endsWith('Phase')) {
    const isGuessed = !angleUnit && hints.largestPhase > 0 && looksLikeRadians(hints.largestPhase);
    if (isGuessed)
      hints.notes.push(note('The phases have no unit and stay within 2π, so they are read as radians.'));
    return { law: 'linear', factor: angleUnit === 'radians' || isGuessed ? 1 : radians(1) };
  }
  if (isDecibels) return { law: level ? 2 * (perDecade ?? 10) : (perDecade ?? 20), factor: scale };
  return level || hints.isPowerRatio ? { law: 'root', factor: 1 } : { law: 'linear', factor: scale };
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
