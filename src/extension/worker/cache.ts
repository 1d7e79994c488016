import type { Progress } from '../../core/numerics/progress';
import { readDesign, type Reading, type Source } from '../../document/reading/read';
import { studyOf, type Study } from '../../document/study';

/** A design's text, and the threshold that holds if it names none. */
export interface DesignInput {
  text: string;
  defaultThreshold: number;
}

/** Keeps the few values that were asked for last. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly capacity: number) {}

  get(key: string, compute: () => Value): Value {
    const known = this.values.get(key);
    this.values.delete(key);
    // Dropped first, so that the old matrix and the new one need not fit the memory together.
    if (this.values.size >= this.capacity) this.values.delete(this.values.keys().next().value!);
    const value = known ?? compute();
    this.values.set(key, value);
    return value;
  }
}

const readings = new Recent<Reading>(3);
const studies = new Recent<Study>(1);

export function cachedReading(text: string): Reading {
  return readings.get(text, () => readDesign(text));
}

export function cachedSource(text: string): Source {
  const { source, errors } = cachedReading(text);
  if (!source) throw new Error(`The design has an error. ${errors[0].message}`);
  return source;
}

export function cachedStudy({ text, defaultThreshold }: DesignInput, progress: Progress): Study {
  return studies.get(`${defaultThreshold} ${text}`, () =>
    studyOf(cachedSource(text), defaultThreshold, progress),
  );
}
