import type { ImportOptions } from './options';

/** What to ask so that the import can be tried again with `{ ...options, [option]: answer }`. */
export interface ImportQuestion {
  option: keyof ImportOptions | 'ports';
  prompt: string;
  choices?: { label: string; value: string | string[] }[];
}

/** A table that cannot be imported. `line` and `column` count lines and characters from 1. */
export class ImportError extends Error {
  override readonly name = 'ImportError';
  readonly line?: number;
  readonly column?: number;
  readonly question?: ImportQuestion;

  constructor(message: string, details: { line?: number; column?: number; question?: ImportQuestion } = {}) {
    super(message);
    this.line = details.line;
    this.column = details.column;
    this.question = details.question;
  }
}

export function errorAt(
  { line, column }: { line: number; column: number },
  problem: string,
  advice = '',
): ImportError {
  return new ImportError(`Line ${line}: ${problem}. ${advice}`.trim(), { line, column });
}
