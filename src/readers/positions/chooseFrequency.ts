import { parseFrequency } from '../../text/frequency';
import { ask } from './ask';
import { excerpt } from './table';
import type { ImportUnit } from './units';

const STATED_FREQUENCY = /\bfreq(?:uency|uenz)?(?:_?hz)?[\s:=,;]+(\d[\d.e+]*(?:\s*[kmgt]?hz\b|$))/i;
/** A bare number below this is more likely in megahertz or gigahertz. */
const LOWEST_BARE_HERTZ = 1e6;

/** The design's frequency: the one asked for, or else the only one that the file states. */
export function chooseFrequency(
  requested: number | string | undefined,
  remarks: string[],
  unit: ImportUnit,
  notes: string[],
): number | string | undefined {
  if (requested !== undefined) {
    if (parseFrequency(requested) !== undefined) return asWritten(requested);
    const written = excerpt(String(requested));
    throw ask('frequency', `"${written}" is not a frequency. Write hertz, or text such as "3.5 GHz".`);
  }
  const stated = new Set(
    remarks.flatMap((remark) => STATED_FREQUENCY.exec(remark.slice(0, 500).trim())?.[1] ?? []),
  );
  const [only] = stated;
  if (stated.size === 1 && parseFrequency(only) !== undefined && !(Number(only) < LOWEST_BARE_HERTZ)) {
    notes.push(`Frequency: ${only}, from the file.`);
    return asWritten(only);
  }
  if (unit === 'wavelength') return undefined;
  throw ask('frequency', 'A frequency is needed to turn the lengths into wavelengths.');
}

function asWritten(frequency: number | string): number | string {
  return Number(frequency) || String(frequency).trim();
}
