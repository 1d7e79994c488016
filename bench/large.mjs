import { max, range } from 'd3-array';
import { correlationMatrix, correlationSquareRoot, performanceMetrics } from '../dist/index.mjs';
import { slowDesign } from './designs.mjs';
import { agreement, ms, time, timeOnce } from './measure.mjs';
import { besideNumPy, differenceFromRival, giveToRival } from './rivals.mjs';

const LIGHT_SPEED = 299_792_458;

/** `grid` is the nodes and the reach in σ, for azimuth and for zenith. */
function sectorRow(name, design, { repeats, allowed, ...task }) {
  const { taken, result } = timeOnce(() => correlationMatrix(design));
  const ours = repeats > 1 ? time(() => correlationMatrix(design), repeats) : taken;
  const rival = { rival: 'numpy_sectors', channel: design.channel, repeats, ...task };
  const beside = besideNumPy(name, ours, rival, () => differenceFromRival(result), allowed);
  return [name, beside];
}

function* sectorRows() {
  const ring = slowDesign('sector-ring-256');
  const { count, radius } = ring.array;
  const facings = range(count).map((k) => (2 * Math.PI * k) / count);
  yield sectorRow('Ring of 256 sectors, 3D', ring, {
    positions: facings.map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]),
    facings,
    grid: [
      [700, 9],
      [128, 9],
    ],
    repeats: 3,
    allowed: 1e-4,
  });

  const sites = slowDesign('four-sites-100m');
  const wavelength = LIGHT_SPEED / (1e9 * parseFloat(sites.frequency));
  yield sectorRow('Four sector sites 100 m apart', sites, {
    positions: sites.array.elements.map((position) => position.map((metres) => metres / wavelength)),
    facings: [0, 0, 0, 0],
    grid: [
      [18_200, 9],
      [2100, 4.5],
    ],
    repeats: 1,
    // These correlations are themselves little above the stated accuracy.
    allowed: 1e-6,
  });
}

function distantPairRow() {
  const name = 'Two elements 50 m apart, sphere';
  const design = slowDesign('two-elements-50m');
  const phase = (2 * Math.PI * design.array.spacing * 1e9 * parseFloat(design.frequency)) / LIGHT_SPEED;
  const agreeing = agreement(
    name,
    Math.abs(correlationMatrix(design).real[1] - Math.sin(phase) / phase),
    1e-9,
  );
  return [name, `${ms(time(() => correlationMatrix(design), 31))}, ${agreeing} with sinc`];
}

/** Our times include forming the matrix; NumPy is given it, as complex numbers. */
function* algebraRows(label, design) {
  giveToRival(correlationMatrix(design));
  const { eigenvalues } = performanceMetrics(design);
  const apart = (theirs) => max(eigenvalues, (value, k) => Math.abs(value - theirs.eigenvalues[k]));
  const metrics = time(() => performanceMetrics(design), 3);
  yield [
    `Metrics, ${label}`,
    besideNumPy(label, metrics, { rival: 'numpy_eigenvalues', repeats: 5 }, apart, 1e-9),
  ];

  const { taken, result } = timeOnce(() => correlationSquareRoot(design));
  // An eigenvalue that is lost in rounding shows by its root.
  const beside = besideNumPy(
    label,
    taken,
    { rival: 'numpy_root', repeats: 3 },
    () => differenceFromRival(result),
    1e-6,
  );
  yield [`Square root, ${label}`, beside];
}

export function* largeRows() {
  yield* sectorRows();
  yield distantPairRow();
  yield* algebraRows('32 × 32 panel, sphere', slowDesign('panel-1024-sphere'));
}
