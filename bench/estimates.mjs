import { median, range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { importSource } from '../scripts/build/bundles.mjs';
import { FLAT, slowDesign, SOLID } from './designs.mjs';
import { ms, timeOnce } from './measure.mjs';

const core = await importSource('bench/plans.ts');

const ALLOWED_FACTOR = 5;
const WARM_UP_MS = 300;
const SPHERE = { preset: 'isotropic' };
const DIPOLES = { element: { pattern: 'dipole' }, coupling: { model: 'dipoles' } };
const WIFI = { unit: 'wavelength', frequency: 2.44e9, band: { from: 2.4e9, to: 2.48e9 } };
const ROUTER = {
  array: { type: 'embedded', ports: [1, 2, 3].map((port) => ({ farField: `router/port${port}.ffs` })) },
};
const CIRCLE = { from: -Math.PI, to: Math.PI };
const AIM = { azimuth: 0.5, zenith: Math.PI / 2, polarisation: 'vertical' };

const ring = (count, radius) => ({ type: 'circular', count, radius });
const panel = (rows, columns) => ({ type: 'rectangular', rows, columns, spacing: 0.6 });
function scattered(count) {
  const random = randomLcg(1);
  const side = Math.sqrt(count);
  return {
    type: 'custom',
    elements: range(count).map((k) =>
      [k % side, Math.floor(k / side)].map((step) => 0.5 * step + 0.2 * random()),
    ),
  };
}

let lengthening = 0;
/** Another antenna each time, since solutions are kept. */
const solved = (type, length, array, more) => () => ({
  array,
  element: { antenna: { type, length: length + 1e-6 * lengthening++, diameter: 0.005 } },
  channel: SPHERE,
  ...more,
});

const matrix = core.planCorrelation;
const sweep = (scenario) => core.planPairSweep(scenario, [0, 3], { from: 0.2, to: 5, points: 201 });
const anyAzimuth = (scenario) => core.planWorstInBand(scenario, true);
const scattering = ({ array }) => array.network.scattering(array.hertz);
const ambiguity = ({ array }) => core.planAmbiguity(array, CIRCLE);
const gainMap = ({ array }) => core.planGainMap(array.fields, 0, 'total', { columns: 181, rows: 91 });

const match = (source) =>
  core.planMatch(
    core.matchProblemOf(source, 50, () => {}),
    { correlation: 0.999 },
  );

function beam(scenario) {
  // Its matrix on the sphere is kept, and has a plan of its own.
  core.planBeam(scenario, AIM).run(() => {});
  return core.planBeam(scenario, AIM);
}

function tables(scenario, anyAzimuth = false) {
  const sites = scenario.array.layout.positions.map((_, site) => [site]);
  return core.planTables(
    scenario,
    sites,
    sites.map(() => 0),
    { plane: core.XY, anyAzimuth, maxRadius: 1.5 },
  );
}

function layoutSearch(scenario) {
  const built = tables(scenario).run(() => {});
  const region = { maxRadius: 1.5, minSpacing: 0.2, onRing: false, fixed: new Map() };
  const placement = new core.Placement(
    built,
    Float64Array.from(built, () => 0.2),
    region,
  );
  const start = Float64Array.from(scenario.array.layout.positions.flatMap(([x, y]) => [x, y]));
  return core.planLayoutSearch(placement, start, { seed: 1, budget: 1e7 });
}

const networkFigures = (scenario) =>
  core.planNetworkFigures(new Array(200).fill(scattering(scenario).run(() => {})));

function fromS(ports) {
  const rows = range(ports).map((m) =>
    range(ports)
      .map((n) => `${Math.sin(m * n) / ports / 2} 0`)
      .join(' '),
  );
  const file = core.readDataFile(Buffer.from(`# GHz S RI R 50\n1 ${rows.join('\n')}\n`), `a.s${ports}p`);
  return [{ array: { type: 'embedded', network: 'a' } }, matrix, () => file];
}

const CASES = {
  'Matrix, 1024 irregular': [{ array: scattered(1024), channel: SOLID }, matrix],
  'Matrix, 32 × 32 panel': [{ array: panel(32, 32), channel: SOLID }, matrix],
  'Matrix, ring of 256 sectors': [slowDesign('sector-ring-256'), matrix],
  'Matrix, 16 tilted sectors in CDL-C': [
    { array: ring(16, 2), element: { pattern: '3gpp', downtilt: 6 }, channel: { preset: 'CDL-C' } },
    matrix,
  ],
  'Matrix, 16 sectors on the sphere': [
    { array: ring(16, 2), element: { pattern: 'cosine' }, channel: SPHERE },
    matrix,
  ],
  'Matrix, 1024 by closed form': [{ array: scattered(1024), channel: SPHERE }, matrix],
  'Matrix, 1024 approximate': [{ array: scattered(1024), channel: FLAT, method: 'approximate' }, matrix],
  'Matrix, 256 coupled': [{ array: scattered(256), ...DIPOLES, channel: SOLID }, matrix],
  'Matrix, 256 coupled on the sphere': [{ array: scattered(256), ...DIPOLES, channel: SPHERE }, matrix],
  'Matrix, ports from files': [{ ...ROUTER, channel: { preset: 'CDL-C' } }, matrix],
  'Matrix, 256 ports from S': fromS(256),
  'Matrix, 1024 in sub-arrays': [
    { array: panel(32, 32), channel: FLAT, feed: [{ subarrays: { rows: 4 } }] },
    matrix,
  ],
  'Feed on 128 coupled dipoles': [
    { array: scattered(128), ...DIPOLES, channel: FLAT, feed: [{ series: '9 Ω' }, { line: 0.1 }] },
    scattering,
  ],
  'Match, 3 ports from files': [
    { array: { ...ROUTER.array, network: 'router/router.s3p' }, band: WIFI.band },
    match,
  ],
  'Match, 16 coupled over a band': [{ array: ring(16, 1), ...DIPOLES, ...WIFI, channel: FLAT }, match],
  'S of 256 coupled dipoles': [{ array: scattered(256), ...DIPOLES, channel: FLAT }, scattering],
  'S of 64 slanted coupled dipoles': [
    { array: ring(64, 8), ...DIPOLES, element: { pattern: 'dipole', slants: [30] }, channel: FLAT },
    scattering,
  ],
  'S of 64 solved dipoles': [solved('dipole', 0.47, scattered(64)), scattering],
  'S of 4 whips on a disc': [
    solved('monopole', 0.23, ring(4, 0.3), { structure: { plates: [{ radius: 0.7 }] } }),
    scattering,
  ],
  'Matrix, 16 solved dipoles in 3D': [solved('dipole', 0.47, ring(16, 1), { channel: SOLID }), matrix],
  'Network figures, 16 ports': [{ array: scattered(16), ...DIPOLES, channel: FLAT }, networkFigures],
  'Network figures, 64 ports': [{ array: scattered(64), ...DIPOLES, channel: FLAT }, networkFigures],
  'Band figures at one frequency, 256': [
    { array: scattered(256), ...DIPOLES, channel: SPHERE },
    core.planBandSample,
  ],
  'Sweep by the series': [{ array: ring(8, 1), channel: FLAT }, sweep],
  'Sweep by a product': [{ array: ring(8, 1), element: { pattern: '3gpp' }, channel: SOLID }, sweep],
  'Sweep with coupling': [{ array: ring(8, 1), ...DIPOLES, channel: FLAT }, sweep],
  'Any azimuth, in one scan': [
    { array: ring(16, 2), element: { pattern: '3gpp' }, channel: SOLID },
    anyAzimuth,
  ],
  'Any azimuth, turn by turn': [{ array: ring(16, 2), ...DIPOLES, channel: SOLID }, anyAzimuth],
  'Worst case over a band': [
    { ...WIFI, array: scattered(64), channel: SOLID },
    (scenario) => core.planWorstInBand(scenario, false),
  ],
  'Ambiguity, 64 irregular': [{ array: scattered(64), channel: FLAT }, ambiguity],
  'Ambiguity, 32 × 32 panel': [{ array: panel(32, 32), channel: FLAT }, ambiguity],
  'Ambiguity over a band, 16 coupled': [
    { ...WIFI, array: ring(16, 2), ...DIPOLES, channel: FLAT },
    (scenario) => core.planAmbiguityInBand(scenario, CIRCLE),
  ],
  'Beam, 256 irregular': [{ array: scattered(256), channel: FLAT }, beam],
  'Beam, 32 × 32 panel': [{ array: panel(32, 32), channel: FLAT }, beam],
  'Pattern, 64 coupled': [{ array: scattered(64), ...DIPOLES, channel: FLAT }, gainMap],
  'Pattern from a file': [ROUTER, gainMap],
  "Optimiser's tables, direct": [{ array: ring(8, 1), channel: SOLID }, tables],
  "Optimiser's tables, rough": [slowDesign('six-sites-optimize'), (scenario) => tables(scenario, true)],
  "Optimiser's search": [{ array: ring(12, 1), channel: FLAT }, layoutSearch],
};

/** Each run reads the design again, so that nothing is kept from the run before. */
export function* estimateRows() {
  const misses = [];
  for (const [name, [design, planOf, files = core.filesIn('examples')]] of Object.entries(CASES)) {
    const runs = [];
    for (
      let spent = 0;
      runs.length < 3 || (spent < WARM_UP_MS && runs.length < 200);
      spent += runs.at(-1).taken
    ) {
      const plan = planOf(
        core.requireDesign(JSON.stringify(typeof design === 'function' ? design() : design), { files }),
      );
      runs.push({ estimate: 1000 * plan.seconds, taken: timeOnce(() => plan.run(() => {})).taken });
    }
    const [{ estimate }] = runs;
    const taken = median(runs.slice(runs.length >> 1), (run) => run.taken);
    if (!(Math.max(estimate / taken, taken / estimate) <= ALLOWED_FACTOR)) misses.push(name);
    yield [name, `estimated ${ms(estimate)}, ${(estimate / taken).toFixed(2)}× the measured ${ms(taken)}`];
  }
  if (misses.length > 0) throw new Error(`Off by more than ${ALLOWED_FACTOR} times: ${misses.join('; ')}.`);
}
