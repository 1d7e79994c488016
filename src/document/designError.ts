/** One reason why a design has no result. Lines and columns count from 1. */
export interface Problem {
  line: number;
  column: number;
  code: string;
  message: string;
}

/** The design is invalid, or past a limit. */
export class DesignError extends Error {
  override readonly name = 'DesignError';

  constructor(readonly problems: Problem[]) {
    super(problems.map(({ line, column, message }) => `${line}:${column}: ${message}`).join('\n'));
  }
}
