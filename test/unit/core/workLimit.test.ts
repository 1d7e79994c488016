import { describe, expect, it } from 'vitest';
import { refuseLongWork, TooMuchWork } from '../../../src/core/numerics/plan';

const startAnHour = (): string => {
  refuseLongWork(3600, () => 'Use fewer elements.');
  return 'started';
};

describe('withoutWorkLimit', () => {
  it('lets long work start, and only until it returns', () => {
    expect(withoutWorkLimit(startAnHour)).toBe('started');
    expect(startAnHour).toThrow(TooMuchWork);
  });

  it('holds after a nested call has returned', () => {
    expect(withoutWorkLimit(() => withoutWorkLimit(startAnHour) && startAnHour())).toBe('started');
  });

  it('restores the limit when the work is cancelled', () => {
    const cancelled = (): never => {
      throw new Error('Cancelled');
    };
    expect(() => withoutWorkLimit(cancelled)).toThrow('Cancelled');
    expect(startAnHour).toThrow(TooMuchWork);
  });
});
