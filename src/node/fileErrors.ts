const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'A part of this path is not a folder.',
  EISDIR: 'This is a folder. Name a file.',
  EACCES: 'Permission denied.',
  EPERM: 'Permission denied.',
  EBUSY: 'The file is open in another program. Close it there, and try again.',
  EROFS: 'The file system is read-only.',
  ENOSPC: 'The disk is full.',
};

/** An error's message, without the system call and the temporary name that Node adds. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}
