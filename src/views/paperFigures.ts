import { sweepOf } from '../answers/sweep';
import { ignoreProgress } from '../core/numerics/progress';
import type { Design } from '../document/design';
import { scenarioOf } from '../document/feed/fedScenario';
import type { AngleSpec } from '../document/schema/channel';
import { PAPER_SPREADS } from './curves/curvePlot';
import type { LinePlot, Series } from './linePlot';

const FIGURES = [
  { number: 2, isUniform: true, mean: 0 },
  { number: 3, isUniform: true, mean: 30 },
  { number: 4, isUniform: false, mean: 0 },
  { number: 5, isUniform: false, mean: 30 },
];

/** Figures 2 to 5 of Zhou et al.: |ρ(1, 4)| on a ring of eight. */
export function paperFigures(): LinePlot[] {
  return FIGURES.map(({ number, isUniform, mean }) => ({
    title: `Figure ${number}: ${isUniform ? 'uniform' : 'Gaussian'} spectrum, φ = ${mean}°`,
    x: { label: 'R/λ', min: 0, max: 5 },
    y: { label: '|ρ(1, 4)|', min: 0, max: 1 },
    note: 'Solid is exact, dashed is approximate.',
    series: PAPER_SPREADS.flatMap((width, colour): Series[] => {
      const azimuth: AngleSpec = isUniform
        ? { distribution: 'uniform', mean, halfWidth: width }
        : { distribution: 'gaussian', mean, sigma: width };
      const design: Design = { array: { type: 'circular', count: 8, radius: 1 }, channel: { azimuth } };
      const { size, exact, approximate } = sweepOf(
        scenarioOf(design),
        { pair: [1, 4], points: 501 },
        ignoreProgress,
      );
      const label = `${isUniform ? 'Δ' : 'σ'} = ${width}°`;
      return [
        { label, colour, x: size, y: exact },
        { label: `${label}, approximate`, colour, x: size, y: approximate!, style: 'dashed', unlisted: true },
      ];
    }),
  }));
}
