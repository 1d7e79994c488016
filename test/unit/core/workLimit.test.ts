import { describe, expect, it } from 'vitest';
import { runWithinLimit, TooMuchWork, withinBudget, workLimitFor } from '../../../src/core/numerics/plan';
import { ignoreProgress } from '../../../src/core/numerics/progress';
import { failureCodeOf } from '../../../src/document/codes';

const startAnHour = (limit): string =>
  runWithinLimit(limit, { seconds: 3600, run: () => 'started' }, 'Use fewer elements.', ignoreProgress);

describe('the work limit', () => {
  const [usual, lifted] = [false, true].map((allowLong) => ({ workLimit: workLimitFor(allowLong) }));

  it('is lifted for one design alone', () => {
    expect(startAnHour(lifted)).toBe('started');
    expect(() => startAnHour(usual)).toThrow(TooMuchWork);
  });

  it('is lowered for side work, and only for that', () => {
    expect(withinBudget(lifted, 1, startAnHour)).toBeUndefined();
    expect(startAnHour(lifted)).toBe('started');
  });

  it('lets a cancellation through', () => {
    const cancelled = (): never => {
      throw new Error('Cancelled');
    };
    expect(() => withinBudget(lifted, 1, cancelled)).toThrow('Cancelled');
  });

  it('is known by its code, whatever the words', () => {
    expect(failureCodeOf(new TooMuchWork(100, ''))).toBe('too-much-work');
    expect(failureCodeOf(new Error(new TooMuchWork(100, '').message))).toBeUndefined();
  });
});
