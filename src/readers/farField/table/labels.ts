/** What a column's label says, in a small vocabulary. */
export interface Label {
  text: string;
  /** The quantity's own name: "theta" in Re(Etheta), and in a column of angles. */
  subject?:
    'theta' | 'phi' | 'elevation' | 'azimuth' | 'frequency' | 'x' | 'y' | 'left' | 'right' | 'foreign';
  part?: 'Real' | 'Imag' | 'Amplitude' | 'Phase';
  /** A power ratio, and not a field. */
  level?: 'gain' | 'realised' | 'directivity';
  isField: boolean;
  isDecibels: boolean;
  /** HFSS's dB10 and dB20, which hold whatever the quantity is. */ perDecade?: number;
  angleUnit?: 'degrees' | 'radians';
  /** To volts, or to hertz. */
  scale?: number;
  /** Words outside the vocabulary. */
  hasOtherWords: boolean;
  /** In a wide table, the values that hold for the whole column, by lower-case name. */
  variables: Record<string, string>;
}

type Meaning = Partial<Label>;

const MEANINGS: [words: string, meaning: Meaning][] = [
  ['theta teta tht th zenith', { subject: 'theta' }],
  ['phi ph', { subject: 'phi' }],
  ['et', { subject: 'theta', isField: true }],
  ['ep', { subject: 'phi', isField: true }],
  ['elevation elev eleva el', { subject: 'elevation' }],
  ['azimuth azimu azim azi az', { subject: 'azimuth' }],
  ['frequency freq f', { subject: 'frequency' }],
  ['horiz l3x', { subject: 'x' }],
  ['verti l3y', { subject: 'y' }],
  ['left lhcp lhc lcp', { subject: 'left' }],
  ['right rhcp rhc rcp', { subject: 'right' }],
  ['cross copol co cx horizontal vertical alpha epsi epsilon', { subject: 'foreign' }],
  ['real re', { part: 'Real' }],
  ['imaginary imag im', { part: 'Imag' }],
  ['magnitude mag abs amplitude ampl amp', { part: 'Amplitude' }],
  ['phase phas pha phs cang ang arg', { part: 'Phase' }],
  ['gain g', { level: 'gain' }],
  ['realized realised rlzd grlz', { level: 'realised' }],
  ['directivity dir', { level: 'directivity' }],
  ['e field', { isField: true }],
  ['db dbi', { isDecibels: true }],
  ['db10', { isDecibels: true, perDecade: 10 }],
  ['db20', { isDecibels: true, perDecade: 20 }],
  ['degrees degree degs deg grad', { angleUnit: 'degrees' }],
  ['radians radian rads rad', { angleUnit: 'radians' }],
  ['hz v volts volt', { scale: 1 }],
  ['khz kv', { scale: 1e3 }],
  ['mhz', { scale: 1e6 }],
  ['ghz', { scale: 1e9 }],
  ['thz', { scale: 1e12 }],
  ['mv', { scale: 1e-3 }],
  ['uv', { scale: 1e-6 }],
  ['nv', { scale: 1e-9 }],
  ['pv', { scale: 1e-12 }],
  ['fv', { scale: 1e-15 }],
  ['megv', { scale: 1e6 }],
  ['r m per part total tot val value linear lin angle of in port ant antenna', {}],
];
const VOCABULARY = new Map(
  MEANINGS.flatMap(([words, meaning]) => words.split(' ').map((word) => [word, meaning])),
);
const LONGEST_WORD = 32;

/** A run of letters as words of the vocabulary, longest first. */
function wordsIn(run: string): string[] | undefined {
  if (run === '') return [];
  for (let length = run.length; length > 0; length--) {
    const rest = VOCABULARY.has(run.slice(0, length)) && wordsIn(run.slice(length));
    if (rest) return [run.slice(0, length), ...rest];
  }
  return undefined;
}

export function readLabel(text: string): Label {
  const [name, ...rest] = text.split(/\s-\s(?=[\w$]+=)/);
  const variables = Object.fromEntries(
    Array.from(rest.join(' ').matchAll(/([\w$]+)='?([^'\s]*)'?/g), ([, key, value]) => [
      key.toLowerCase(),
      value,
    ]),
  );
  const runs = name
    .slice(0, 200)
    .replace(/[θϑΘ]/g, ' theta ')
    .replace(/[φϕΦ]/g, ' phi ')
    .replace(/[µμ]/g, 'u')
    .replace(/[°º]/g, ' deg ')
    .replace('∠', ' phase ')
    .replace(/\|(.*)\|/, 'abs $1')
    // HFSS's rE is not the real part.
    .replace(/\brE(?=[A-Z])|\brE\b/g, ' E ')
    .toLowerCase()
    .replace(/\bm[ _]v\b/, 'mv')
    // A number at the end of a name tells ports apart, as in Etheta2.
    .replace(/(?<=\p{L})(?<!db)\d+(?![\p{L}\d])/gu, ' ')
    .split(/[^\p{L}\d]+/u)
    .filter((run) => !/^\d*$/.test(run))
    .map((run) => (run.length > LONGEST_WORD ? undefined : wordsIn(run)));
  const label: Label = {
    text,
    isField: false,
    isDecibels: false,
    hasOtherWords: runs.includes(undefined),
    variables,
  };
  const words = runs.flatMap((run) => run ?? []);
  for (const word of words) {
    const meaning = { ...VOCABULARY.get(word) };
    if (meaning.subject && label.subject) {
      // In Eth_ph, the second name is the phase.
      if (word === 'ph') label.part = 'Phase';
      else label.hasOtherWords ||= word !== 'f' && meaning.subject !== label.subject;
      continue;
    }
    if (meaning.part === 'Real' && label.part) continue;
    if (meaning.level === 'gain' && label.level) continue;
    Object.assign(label, meaning);
  }
  if (words.includes('angle') && label.isField) label.part ??= 'Phase';
  return label;
}
