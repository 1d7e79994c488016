import type { Progress } from '../../core/numerics/progress';
import { ROWS_BETWEEN_REPORTS } from '../farField/rows';
import { NumberList } from '../scan/numberList';
import { Scanner } from '../scan/scanner';
import type { Waves } from './convert';
import { readKeyword, readOptions, type Keywords, type Options } from './header';

/** A Touchstone file taken apart, before its numbers are given a meaning. */
export interface Body {
  options?: Options;
  keywords: Keywords;
  numbers: Float64Array;
  /** For each line of data, its number and where it starts in `numbers`. */
  lines: number[];
  starts: number[];
  names: Map<number, string>;
  isUnnormalised: boolean;
  waves: Waves;
  /** HFSS's port impedances, by how many numbers stand before them. */
  impedances: Map<number, number[]>;
}

const PORT_NAMES = [
  /^!\s*Touchstone port\s*(\d+)\s*=.*\("(.*)"\)/i,
  // CST's own number for a port without a name, where that differs.
  /^!\s*Touchstone port\s*(\d+)\s*=\D*(?!\1\b)(\d+)/i,
  /^!\s*(\d+)\s*::\s*(.*)$/,
  /^!\s*Port\s*\[(\d+)\]\s*=\s*(.*)$/i,
  /^!\s*Port\s+(\d+)\s*:\s*(.*)$/i,
];

export function readBody(bytes: Uint8Array, progress: Progress): Body {
  const scanner = new Scanner(bytes, { comments: '!' });
  const numbers = new NumberList(bytes.length >> 3);
  const body: Omit<Body, 'numbers'> = {
    keywords: { isVersion2: false },
    lines: [],
    starts: [],
    names: new Map(),
    isUnnormalised: false,
    waves: 'travelling',
    impedances: new Map(),
  };
  let section = '';
  let impedances: number[] | undefined;
  while (scanner.next() && section !== 'end' && section !== 'noise data') {
    if (scanner.line % ROWS_BETWEEN_REPORTS === 0) progress(scanner.done);
    const { cells, count } = scanner;
    if (section === 'begin information') {
      if (/^\s*\[end information/i.test(scanner.text())) section = '';
    } else if (count > 0 && Number.isNaN(cells[0])) {
      const start = scanner.text().trimStart()[0];
      if (start === '[') section = readKeyword(scanner, body.keywords);
      else if (start === '#') body.options ??= readOptions(scanner);
      else scanner.failAsNoNumber(0);
    } else if (count > 0) {
      scanner.expectNumbers();
      impedances = undefined;
      const { references, ports = 0 } = body.keywords;
      if (section === 'reference' && references!.length < ports)
        references!.push(...cells.subarray(0, Math.min(count, ports + 1)));
      else {
        body.lines.push(scanner.line);
        body.starts.push(numbers.length);
        numbers.append(cells, 0, count);
      }
    }
    if (!scanner.hasComment) continue;
    const comment = scanner.comment().trimEnd();
    // The first number may touch the label, and the list may go on in further comments.
    const [, label, rest] = /^!\s*(Port Impedance)?([-+\d.,eE\s]*)$/i.exec(comment) ?? [];
    if (label) body.impedances.set(numbers.length, (impedances = []));
    if (rest === undefined) impedances = undefined;
    else if (impedances)
      for (const token of rest.match(/\S+/g) ?? []) impedances.push(Number(token.replace(',', '.')));
    if (numbers.length > 0) continue;
    body.isUnnormalised ||= /not renormali[sz]ed/i.test(comment);
    const waves = /\b(power|pseudo)[- ](?:waves?|definition)/i.exec(comment)?.[1];
    if (waves) body.waves = waves.toLowerCase() as Waves;
    const [, port, name] =
      PORT_NAMES.map((pattern) => pattern.exec(comment)).find((match) => match?.[2]) ?? [];
    if (name) body.names.set(Number(port), name);
  }
  return { ...body, numbers: numbers.values };
}
