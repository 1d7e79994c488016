// Regenerates media/figures/coupling.svg: the ring with and without coupling, beside a full-wave solver's points.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { importSource } from './build/bundles.mjs';
import { ROOT } from './npm.mjs';

process.chdir(ROOT);
const { correlationSweep } = await import('../dist/index.mjs');
const { figureFileOf } = await importSource('src/views/svg/figureFile.ts');
const { PRINT_PALETTE } = await importSource('src/views/palette.ts');

const solved = JSON.parse(readFileSync('test/reference/coupling.json', 'utf8')).filter(
  ({ solverMagnitude }) => solverMagnitude,
);
const [{ design }] = solved;

function plotOf([m, n]) {
  const { size, exact, uncoupled } = correlationSweep(design, {
    pair: [m, n],
    from: 0.05,
    to: 1.2,
    points: 231,
  });
  return {
    title: `Elements ${m} and ${n}`,
    x: { label: 'R/λ', min: 0, max: 1.2 },
    y: { label: `|ρ(${m}, ${n})|`, min: 0, max: 1 },
    series: [
      { label: 'With coupling', colour: 0, x: size, y: exact },
      { label: 'Without', colour: 1, style: 'dashed', x: size, y: uncoupled },
      {
        label: 'Full-wave solver',
        isScatter: true,
        x: solved.map((one) => one.design.array.radius),
        y: solved.map(({ solverMagnitude }) => solverMagnitude[m - 1][n - 1]),
      },
    ],
  };
}

const { mean, sigma } = design.channel.azimuth;
const figure = {
  name: 'A ring of eight half-wave dipoles, with and without coupling',
  conditions: `Matched loads · Channel: azimuth Gaussian about ${mean}°, σ = ${sigma}°; zenith 90°`,
  figures: [plotOf([1, 4]), plotOf([1, 5])],
  notes: [],
};
mkdirSync('media/figures', { recursive: true });
writeFileSync('media/figures/coupling.svg', figureFileOf(figure, { palette: PRINT_PALETTE }).svg);
