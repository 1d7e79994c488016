import { range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { checkDesign, correlationMatrix, correlationSweep } from '../dist/index.mjs';
import { FLAT } from './designs.mjs';
import { bothTimes, describeTimes, ms, time, timeOnce } from './measure.mjs';
import { besideNumPy, differenceFromRival, giveToRival } from './rivals.mjs';

const dipoles = (array, channel = FLAT) => ({
  array,
  element: { pattern: 'dipole' },
  coupling: { model: 'dipoles' },
  channel,
  phaseSign: 1,
});

/** Our time includes the uncoupled matrix; NumPy is given it. */
function parallelRow(name, channel) {
  const random = randomLcg(1);
  const positions = range(256).map((k) => [k % 16, k >> 4].map((step) => 0.5 * step + 0.2 * random()));
  const design = dipoles({ type: 'custom', elements: positions }, channel);
  giveToRival(correlationMatrix({ ...design, coupling: undefined }));
  const ours = time(() => correlationMatrix(design), 9);
  const task = { rival: 'scipy_coupling', positions, repeats: 9 };
  return [name, besideNumPy(name, ours, task, () => differenceFromRival(correlationMatrix(design)), 1e-8)];
}

export function* couplingRows() {
  yield parallelRow('256 coupled dipoles, σ 10°', FLAT);
  yield parallelRow('256 coupled dipoles, sphere', { preset: 'isotropic' });

  const ring = dipoles({ type: 'circular', count: 8, radius: 0.5 });
  const sweep = bothTimes(() => correlationSweep(ring, { pair: [1, 2] }), 15);
  yield ['Coupled ring of 8, 201 sizes', describeTimes(sweep)];

  const panel = dipoles({ type: 'rectangular', rows: 64, columns: 64, spacing: 0.6 });
  const { taken, result } = timeOnce(() => checkDesign(panel));
  if (result[0].code !== 'too-much-work') throw new Error('4096 coupled dipoles were not refused.');
  yield ['Refusing 4096 coupled dipoles', ms(taken)];
}
