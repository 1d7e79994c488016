import { eachLine, PARTS, type DoubledSphere } from './doubledSphere';

// The polynomials through 1, 2, 3 and 4 samples on each side, at the middle.
const BRIDGES = [[1 / 2], [2 / 3, -1 / 6], [3 / 4, -3 / 10, 1 / 20], [4 / 5, -2 / 5, 4 / 35, -1 / 70]];
const FADE_SAMPLES = 12;

/** Interpolates each lone missing sample, such as a pole that a chamber leaves out. */
export function bridgeLoneGaps(sphere: DoubledSphere): void {
  const { values } = sphere;
  eachLine(sphere, (length, at) => {
    const isKnown = (index: number): boolean => !Number.isNaN(values[at(index)]);
    for (let index = 0; index < length; index++) {
      if (isKnown(index)) continue;
      let reach = 0;
      while (reach < BRIDGES.length && isKnown(index - reach - 1) && isKnown(index + reach + 1)) reach++;
      for (let part = 0; reach > 0 && part < PARTS; part++) {
        values[at(index) + part] = BRIDGES[reach - 1].reduce(
          (sum, weight, k) =>
            sum + weight * (values[at(index - k - 1) + part] + values[at(index + k + 1) + part]),
          0,
        );
      }
    }
  });
}

/** Carries the field smoothly into what is unknown. A step down to zero would ring through the known part. */
export function fadeIntoGaps(sphere: DoubledSphere): void {
  const { values } = sphere;
  eachLine(sphere, (length, at) => {
    const known = Array.from({ length }, (_, index) => !Number.isNaN(values[at(index)]));
    if (!known.includes(true) || !known.includes(false)) return;
    const isKnown = (index: number): boolean => known[(index + 2 * length) % length];
    known.forEach((isSet, index) => isSet || values.fill(0, at(index), at(index) + PARTS));
    for (let edge = 0; edge < length; edge++) {
      for (const way of [1, -1]) {
        if (!known[edge] || isKnown(edge + way)) continue;
        let [gap, run] = [1, 0];
        while (!isKnown(edge + way * gap)) gap++;
        while (isKnown(edge - way * (run + 1))) run++;
        const reach = Math.min(gap, FADE_SAMPLES);
        for (let step = 1; step < reach; step++) {
          const t = step / reach;
          const weight = 1 - t ** 3 * (10 - 15 * t + 6 * t * t);
          // A reflection in the edge sample keeps the value and the slope.
          const [to, mirror] = [at(edge + way * step), at(edge - way * Math.min(step, run))];
          for (let part = 0; part < PARTS; part++)
            values[to + part] += weight * (2 * values[at(edge) + part] - values[mirror + part]);
        }
      }
    }
  });
}
