import { afterEach, expect, it, vi } from 'vitest';
import { searchUntilStopped } from '../../../src/cli/search';

const listeners = process.listeners('SIGINT');
afterEach(() => {
  process.exitCode = undefined;
  for (const one of process.listeners('SIGINT')) if (!listeners.includes(one)) process.off('SIGINT', one);
  vi.restoreAllMocks();
});

// On Windows a process cannot send itself Ctrl+C.
it.skipIf(process.platform === 'win32')('Ctrl+C ends a search that never yields, and keeps its best', () => {
  const told = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const search = (progress, onBest) => {
    onBest('first');
    onBest('better');
    process.kill(process.pid, 'SIGINT');
    for (;;) progress(0);
  };
  expect(searchUntilStopped('a.array.json', 'Searching', search, String)).toEqual({
    answer: 'better',
    isStopped: true,
  });
  expect([process.exitCode, told.mock.calls.join('')]).toEqual([130, expect.stringContaining('best so far')]);
});
