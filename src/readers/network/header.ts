import type { Complex } from '../../core/numerics/complex';
import { oneLine } from '../../text/wording';
import type { Scanner } from '../scan/scanner';

export interface Options {
  hertzPerUnit: number;
  parameter: 's' | 'y' | 'z';
  format: 'ma' | 'db' | 'ri';
  /** One for all ports or one for each; none where the line names none. */
  references: Complex[];
}

/** What version 2 states in brackets. */
export interface Keywords {
  isVersion2: boolean;
  ports?: number;
  frequencies?: number;
  references?: number[];
  triangle?: 'lower' | 'upper';
  isRowOrder?: boolean;
}

export const DEFAULT_OPTIONS: Options = { hertzPerUnit: 1e9, parameter: 's', format: 'ma', references: [] };

const UNITS: Record<string, number | undefined> = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9, thz: 1e12 };
const NUMBER = String.raw`(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?`;
const IMPEDANCE = new RegExp(String.raw`^\(?([-+]?${NUMBER})(?:([-+]${NUMBER})[ij])?\)?$`);

const tokensOf = (line: string): string[] =>
  line
    .replace(/!.*/, '')
    .toLowerCase()
    .replace(/\br(?=[\d(])/, 'r ')
    .match(/[^\s#;]+/g) ?? [];

export function isOptionLine(line: string): boolean {
  const isKnown = (token: string): boolean =>
    /^([kmgt]?hz|[syzghr]|ma|db|ri)$/.test(token) || IMPEDANCE.test(token);
  return /^\s*#/.test(line) && tokensOf(line).every(isKnown);
}

export function readOptions(scanner: Scanner): Options {
  const options: Options = { ...DEFAULT_OPTIONS, references: [] };
  let followsR = false;
  for (const token of tokensOf(scanner.text())) {
    const [, real, imag = '0'] = IMPEDANCE.exec(token) ?? [];
    if (followsR && real) {
      options.references.push({ real: Number(real.replace(',', '.')), imag: Number(imag.replace(',', '.')) });
      continue;
    }
    followsR = token === 'r';
    if (Object.hasOwn(UNITS, token)) options.hertzPerUnit = UNITS[token]!;
    else if (token === 's' || token === 'y' || token === 'z') options.parameter = token;
    else if (token === 'ma' || token === 'db' || token === 'ri') options.format = token;
    else if (token === 'g' || token === 'h')
      scanner.fail(`${token.toUpperCase()} parameters describe an amplifier's ports. Export S, Y or Z.`);
    else if (!followsR && !/^ohms?$/.test(token))
      scanner.fail(
        `"${oneLine(token, 24)}" has no meaning in the option line, which reads like "# GHz S MA R 50".`,
      );
  }
  return options;
}

/** Takes in a line in brackets. Returns its keyword, in lower case. */
export function readKeyword(scanner: Scanner, keywords: Keywords): string {
  const [, written = '', value = ''] = /^\s*\[([^\]]*)\]\s*([^!]*)/.exec(scanner.text()) ?? [];
  const keyword = written
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ');
  const whole = (): number =>
    Number.isInteger(Number(value)) && Number(value) > 0
      ? Number(value)
      : scanner.fail('A whole number above 0 is expected after this keyword.');
  switch (keyword) {
    case 'version':
      keywords.isVersion2 = !/^1/.test(value);
      break;
    case 'number of ports':
      keywords.ports = whole();
      break;
    case 'number of frequencies':
      keywords.frequencies = whole();
      break;
    case 'two port data order':
      if (!/^(12_21|21_12)\s*$/.test(value)) scanner.fail('The order must be 12_21 or 21_12.');
      keywords.isRowOrder = value.startsWith('12');
      break;
    case 'matrix format':
      if (!/^(full|lower|upper)\s*$/i.test(value))
        scanner.fail('The matrix format must be Full, Lower or Upper.');
      keywords.triangle = (['lower', 'upper'] as const).find((name) => name === value.trim().toLowerCase());
      break;
    case 'reference':
      keywords.references = [...scanner.cells.subarray(1, scanner.count)];
      if (/\]\S/.test(scanner.text()))
        keywords.references.unshift(Number(value.split(/\s/)[0].replace(',', '.')));
      break;
    case 'mixed mode order':
      return scanner.fail(
        'This is mixed-mode data, whose rows are modes and not antenna ports. Export single-ended S.',
      );
    case 'number of noise frequencies':
    case 'network data':
    case 'noise data':
    case 'begin information':
    case 'end information':
    case 'end':
      break;
    default:
      scanner.fail(`The keyword [${oneLine(written, 30)}] is not known.`);
  }
  return keyword;
}
