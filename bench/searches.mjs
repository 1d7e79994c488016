import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { greatest, max, range } from 'd3-array';
import * as current from '../dist/index.mjs';
import { slowDesign } from './designs.mjs';
import { agreement, ms, timeOnce } from './measure.mjs';

const ANY_AZIMUTH = [
  'examples/paper-ring.array.json',
  'examples/uneven-sector-ring.array.json',
  'examples/distributed.array.json',
  'bench/slow/ring8-any-azimuth.array.json',
];

export function* sizeRows() {
  for (const path of ANY_AZIMUTH) {
    const name = `Size for any azimuth, ${basename(path, '.array.json').replace('-any-azimuth', '')}`;
    const design = current.readDesign(path);
    const { taken, result } = timeOnce(() => current.smallestSize(design, { anyAzimuth: true }));
    const { design: resized, after } = result.proposal;
    const plain = timeOnce(() => worstByMatrices(resized, true));
    const agreeing = agreement(name, Math.abs(after.maxCorrelation - plain.result), 1e-3);
    yield [
      name,
      `${result.size} λ in ${ms(taken)}, ${(taken / plain.taken).toFixed(2)}× plain matrices at that size alone, ${agreeing}`,
    ];
  }
}

/** The worst |ρ| from plain matrices, at the design's own azimuth or around the circle. */
function worstByMatrices(design, anyAzimuth) {
  const worstAt = (mean) => {
    const channel = { ...design.channel, azimuth: { ...design.channel.azimuth, mean } };
    const { size, real, imag } = current.correlationMatrix({ ...design, channel });
    return max(real, (value, at) => (at % (size + 1) === 0 ? 0 : Math.hypot(value, imag[at])));
  };
  if (!anyAzimuth) return worstAt(design.channel.azimuth.mean);
  const coarse = greatest(range(0, 360, 2), worstAt);
  return max(range(coarse - 2, coarse + 2, 0.2), worstAt);
}

const LAYOUTS = [
  ['Layout of 16 dual-polarised sectors', 'ring16-optimize', { maxRadius: 2, minSpacing: 0.4 }],
  [
    'Layout of 6 directional sites, any azimuth',
    'six-sites-optimize',
    { maxRadius: 1, minSpacing: 0.4, onRing: true, anyAzimuth: true },
  ],
];

export function* layoutRows() {
  for (const [name, file, options] of LAYOUTS) {
    const start = slowDesign(file);
    const { taken, result } = timeOnce(() => current.optimizeLayout(start, options));
    const checked = worstByMatrices(result.design, options.anyAzimuth);
    const agreeing = agreement(name, Math.abs(result.after - checked), 1e-4);

    const change = `${result.before.toFixed(4)} to ${result.after.toFixed(4)}`;
    yield [name, `${change} in ${ms(taken)}, ${agreeing} with plain matrices`];
  }
}

/** Each search once, as a user meets it, beside one matrix of the same design. */
export async function* adviceRows() {
  const examples = readdirSync('examples').filter((file) => file.endsWith('.array.json'));
  for (const path of [
    ...examples.map((file) => `examples/${file}`),
    ...['slow-remedies', 'hopeless-search'].map((name) => `test/verdicts/${name}.array.json`),
  ]) {
    const design = await current.readDesign(path);
    const matrix = timeOnce(() => current.correlationMatrix(design)).taken;
    const searches = Object.entries({
      ...(design.array.type !== 'embedded' && { size: current.smallestSize }),
      remedies: current.findRemedies,
    }).map(([name, search]) => {
      const { taken } = timeOnce(() => search(design));
      return `${name} ${ms(taken)} (${Math.round(taken / matrix)}× one matrix)`;
    });
    yield [`Advice, ${basename(path, '.array.json')}`, searches.join(', ')];
  }
}

const WHIPS = {
  unit: 'mm',
  frequency: '433.92 MHz',
  array: { type: 'circular', count: 5, radius: 120 },
  element: { antenna: { type: 'monopole', length: 100, diameter: 2 } },
  structure: { ground: 'perfect' },
  channel: { preset: 'isotropic' },
};

export function* matchingRows() {
  const designs = {
    router: current.readDesign('examples/router.array.json'),
    'five short whips': WHIPS,
    '16 short whips over a band': {
      ...WHIPS,
      array: { ...WHIPS.array, count: 16, radius: 400 },
      band: { from: '430 MHz', to: '440 MHz' },
    },
  };
  for (const [name, design] of Object.entries(designs)) {
    const { taken, result } = timeOnce(() => current.matchPorts(design));
    const lowest = Math.min(...current.bandFigures(result.design).totalEfficiency.flat());
    const agreeing = agreement(name, Math.abs(lowest - result.after.efficiency), 1e-9);
    const solving = timeOnce(() => current.bandFigures(design)).taken;
    const change = `${result.before.efficiency.toFixed(3)} to ${lowest.toFixed(3)}`;
    yield [
      `Match, ${name}`,
      `${change} in ${ms(taken)} (${Math.round(taken / solving)}× its band), ${agreeing} with band`,
    ];
  }
}

export function* poseRows() {
  const router = current.readDesign('examples/router.array.json');
  const poses = { azimuth: { step: 30 }, downtilt: [0, 45, 90], roll: [0, 90] };
  for (const [name, channel] of Object.entries({
    'its own channel': router.channel,
    'CDL-C': { preset: 'CDL-C' },
  })) {
    const { taken, result } = timeOnce(() => current.poseFigures({ ...router, channel, poses }));
    const last = timeOnce(() =>
      current.poseFigures({ ...router, channel, orientation: result.poses.at(-1) }),
    );
    const difference = Math.abs(last.result.maxCorrelation[0] - result.maxCorrelation.at(-1));
    yield [
      `72 poses of the router in ${name}`,
      `${ms(taken)} (${Math.round(taken / last.taken)}× one pose), ${agreement(name, difference, 1e-6)} with its orientation`,
    ];
  }
}
