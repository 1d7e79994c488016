import type { Place } from '../document/finding';
import { oneLine } from '../text/wording';

export const ALLOW_LONG = '--allow-long';
export const EXIT = { success: 0, fails: 1, badInput: 2, interrupted: 130 };

export interface Message extends Partial<Place> {
  file: string;
  severity: 'error' | 'warning' | 'info';
  message: string;
  code?: string;
}

/** Bad input or usage, already worded for the user. */
export class Failure extends Error {
  constructor(readonly messages: Message[]) {
    super(messages[0].message);
  }

  static at(file: string, message: string, place?: Partial<Place> & Pick<Message, 'code'>): Failure {
    return new Failure([{ file, severity: 'error', message, ...place }]);
  }
}

const COLOURS = { error: 31, warning: 33, info: 36 };

export function messageLine(
  { file, line, column, severity, message, code }: Message,
  inColour = false,
): string {
  const place = [oneLine(file, 4096), line, line && (column ?? 1)].filter(Boolean).join(':');
  const word = inColour ? `\x1b[${COLOURS[severity]}m${severity}\x1b[0m` : severity;
  const remedy = code === 'too-much-work' ? ` Or add ${ALLOW_LONG} to run it anyway.` : '';
  return `${place}: ${word}: ${oneLine(message, 4096)}${remedy}\n`;
}

export function tell(messages: Message[]): void {
  const inColour = process.stderr.isTTY && process.stderr.hasColors();
  for (const message of messages) process.stderr.write(messageLine(message, inColour));
}
