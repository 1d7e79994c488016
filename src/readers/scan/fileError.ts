/** Why a file cannot be used. Lines and columns count from 1. */
export class FileError extends Error {
  /** For the causes that a caller treats in its own way. */
  code: 'missing' | 'unknown-format' | undefined;

  constructor(
    message: string,
    readonly place?: { line: number; column: number },
  ) {
    super(message);
  }
}

/** Something about a file that was read, which its user should know. */
export interface FileNote {
  code: 'file-note' | 'unordered-rows' | 'one-path' | 'unmeasured' | 'inconsistent-data';
  message: string;
}

export const note = (message: string): FileNote => ({ code: 'file-note', message });
