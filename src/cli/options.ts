import { InvalidArgumentError } from 'commander';
import { workLimitFor, type WorkLimited } from '../core/numerics/plan';

export const DESIGN_ARGUMENT = ['<file>', 'a *.array.json design, or - for standard input'] as const;

export function parseNumber(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError('It must be a finite number, like 0.5.');
  return Number(text);
}

export function parsePair(text: string): [number, number] {
  const match = /^\s*(\d+)\s*,\s*(\d+)\s*$/.exec(text);
  if (!match) throw new InvalidArgumentError('It must be two element numbers, like 1,4.');
  return [Number(match[1]), Number(match[2])];
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  arraycorr ${line}`).join('\n')}`;
}

export interface LongWorkOption {
  allowLong?: boolean;
}

export const limitOf = ({ allowLong }: LongWorkOption): WorkLimited => ({
  workLimit: workLimitFor(allowLong),
});
