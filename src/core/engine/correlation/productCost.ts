import { sum } from 'd3-array';
import { estimateDirections, type IntegrationScene } from '../quadrature/directions';
import { canIgnoreKinks } from '../quadrature/kinks';

// In seconds, on the scale of `Plan`.
const COST = { direction: 6e-8, field: 9e-8, steering: 4e-9, product: 1.5e-10, probe: 3e-5, call: 1e-4 };
const ROUGH_ROWS = 60;

/** Splitting at kinks is far more accurate than it need be, so it stays for as long as nobody waits for it. */
export const UNNOTICED_SECONDS = 0.25;

/** The way to integrate one product over this many ports, and its cost. */
export function planProduct(
  scene: IntegrationScene,
  ports: number,
): { scene: IntegrationScene; seconds: number } {
  const given = { scene, seconds: secondsOf(scene, ports) };
  if (given.seconds < UNNOTICED_SECONDS || !canIgnoreKinks(scene)) return given;
  const unsplit = { ...scene, ignoresKinks: true };
  const seconds = secondsOf(unsplit, ports);
  return seconds < given.seconds ? { scene: unsplit, seconds } : given;
}

function secondsOf(scene: IntegrationScene, ports: number): number {
  const { directions, probedRows } = estimateDirections(scene);
  const fields = sum(scene.antennas, ({ harmonics, pattern }) =>
    harmonics === 0 ? 0 : (pattern.fieldSeconds ?? COST.field),
  );
  const probed = scene.antennas.filter(({ harmonics }) => harmonics === undefined).length;
  const polarisations = scene.antennas.length > 1 ? 2 : 1;
  const perColumn = ports * (COST.steering + ports * COST.product);
  const perDirection = COST.direction + fields + polarisations * perColumn;
  // Where kinks are ignored, a pattern is still probed roughly for the power that it receives.
  const probes =
    probed *
    (scene.ignoresKinks ? Math.min(probedRows, ROUGH_ROWS * scene.channel.clusters.length) : probedRows);
  return COST.call + directions * perDirection + probes * COST.probe;
}
