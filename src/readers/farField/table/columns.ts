import { FileError } from '../../scan/fileError';
import { oneLine } from '../../../text/wording';
import { EXPORT_ADVICE, type FieldBlock, type Quantity } from '../farFieldFile';
import type { Header } from './header';
import { readLabel, type Label } from './labels';

export type Key = 'theta' | 'phi' | 'frequency';

export interface Column {
  index: number;
  label: Label;
}

export interface ValueColumn extends Column {
  quantity: Quantity;
}

/** Columns that belong to the same samples. A long table has one such set, and a wide one has many. */
export interface Trace {
  columns: ValueColumn[];
  /** The keys that its labels fix, as written. */
  fixed: Partial<Record<Key, Label & { value: number }>>;
  /** Tells traces apart that fix the same keys. */
  repeat: number;
}

export interface Columns {
  keys: Partial<Record<Key, Column>>;
  traces: Trace[];
  basis: FieldBlock['basis'];
}

const KEYS: Record<string, Key | undefined> = {
  theta: 'theta',
  elevation: 'theta',
  phi: 'phi',
  azimuth: 'phi',
  frequency: 'frequency',
};
const COMPONENTS: Record<string, [side: 'first' | 'second', basis: FieldBlock['basis']] | undefined> = {
  theta: ['first', 'spherical'],
  phi: ['second', 'spherical'],
  x: ['first', 'ludwig3'],
  y: ['second', 'ludwig3'],
  left: ['first', 'circular'],
  right: ['second', 'circular'],
};

/** Whether the column holds a field or a gain, and is no key. */
export const isMeasured = ({ part, level, isField, isDecibels }: Label): boolean =>
  Boolean(part ?? level) || isField || isDecibels;

export function columnsOf({ labels: written, line }: Header, isGainRealised: boolean): Columns {
  const fail = (message: string): never => {
    throw new FileError(`${message} ${EXPORT_ADVICE}`, { line, column: 1 });
  };
  const all = unpivoted(written).map((label, index): Column => ({ label, index }));
  const keys: Columns['keys'] = {};
  for (const column of all.filter(({ label }) => !isMeasured(label) && !label.hasOtherWords)) {
    const key = KEYS[column.label.subject ?? ''];
    if (key) keys[key] ??= column;
  }

  const measured = all.filter(({ label }) => isMeasured(label) && !label.hasOtherWords);
  const components = measured.filter(({ label }) => COMPONENTS[label.subject ?? ''] && partOf(label));
  const basis = (['spherical', 'ludwig3', 'circular'] as const).find((name) =>
    components.some(({ label }) => COMPONENTS[label.subject!]![1] === name),
  );
  const foreign = measured.find(({ label }) => label.subject === 'foreign' || KEYS[label.subject ?? '']);
  if (!basis && foreign) fail(whyForeign(foreign.label));
  const inBasis = components.filter(({ label }) => COMPONENTS[label.subject!]![1] === basis);
  // Beside the fields, gains say nothing more.
  const hasFields = inBasis.some(({ label }) => !label.level && partOf(label) !== 'Phase');
  const values = inBasis
    .filter(({ label }) => !(hasFields && label.level))
    .map((column): ValueColumn => {
      const [side] = COMPONENTS[column.label.subject!]!;
      return { ...column, quantity: `${side}${partOf(column.label)!}` };
    });
  for (const column of measured) {
    const { subject, level, part = 'Amplitude' } = column.label;
    if (!subject && part === 'Amplitude' && (level === 'realised' || (level === 'gain' && isGainRealised)))
      values.push({ ...column, quantity: 'realisedGain' });
  }
  if (values.length === 0)
    fail('The table has only gains, and correlation needs the phase of both components.');
  const [stated, second] = measured.filter(
    ({ label: { subject, level, part = 'Amplitude' } }) =>
      !subject && part === 'Amplitude' && (level === 'directivity' || (level === 'gain' && !isGainRealised)),
  );

  const traces = tracesOf(values, keys);
  if (stated && !second && traces.length === 1) traces[0].columns.push({ ...stated, quantity: 'statedPeak' });
  for (const [key, symbol] of [
    ['theta', 'θ'],
    ['phi', 'φ'],
  ] as const) {
    if (!keys[key] && !traces.every(({ fixed }) => fixed[key]))
      fail(`The table has no ${symbol}, so it is a single cut.`);
  }
  return { keys, traces, basis: basis ?? 'spherical' };
}

function partOf({ part, level, isDecibels }: Label): Label['part'] {
  return part ?? (level || isDecibels ? 'Amplitude' : undefined);
}

function whyForeign({ text, subject }: Label): string {
  const name = `"${oneLine(text.replace(/\s+/g, ''), 30)}"`;
  if (subject === 'theta' || subject === 'phi')
    return `${name} does not say whether it is a real part, an imaginary part, a magnitude or a phase.`;
  return subject !== 'foreign' || /alpha|epsi/i.test(text)
    ? `${name} belongs to a Ludwig-2 grid, whose mapping to θ and φ is not certain.`
    : `The reference direction of ${name} is not in the file.`;
}

/** SatEnv's pivoted form: "name=θ₀" starts a quantity, and the bare numbers after it are its further angles. */
function unpivoted(labels: Label[]): Label[] {
  let quantity: Label | undefined;
  return labels.map((label) => {
    const [, name, value] = /^(?:([^=']*)=)?\s*([-+]?[\d.,]+(?:e[-+]?\d+)?)$/i.exec(label.text) ?? [];
    if (name) quantity = readLabel(name);
    return value && quantity ? { ...quantity, variables: { pivot: value } } : label;
  });
}

function tracesOf(values: ValueColumn[], keys: Columns['keys']): Trace[] {
  const traces = new Map<string, Trace[]>();
  for (const column of values) {
    const fixed: Trace['fixed'] = {};
    for (const [name, written] of Object.entries(column.label.variables)) {
      const [, digits, unit] = /^([-+]?[\d.,]+(?:e[-+]?\d+)?)(.*)$/i.exec(written) ?? [];
      const label = readLabel(`${name === 'pivot' ? (keys.theta ? 'phi' : 'theta') : name} ${unit ?? ''}`);
      const key = KEYS[label.subject ?? ''];
      if (key && digits && !label.hasOtherWords)
        fixed[key] = { ...label, value: Number(digits.replace(',', '.')) };
    }
    const place = (['theta', 'phi', 'frequency'] as const)
      .map((key) => `${fixed[key]?.value} ${fixed[key]?.scale}`)
      .join();
    const alike = traces.get(place) ?? [];
    traces.set(place, alike);
    const isFree = ({ columns }: Trace): boolean =>
      columns.every(({ quantity }) => quantity !== column.quantity);
    (alike.find(isFree) ?? alike[alike.push({ columns: [], fixed, repeat: alike.length }) - 1]).columns.push(
      column,
    );
  }
  const all = [...traces.values()].flat();
  for (const { columns } of all) columns.sort((a, b) => a.quantity.localeCompare(b.quantity));
  return all;
}
