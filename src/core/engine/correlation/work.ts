import { estimateDirections, type IntegrationScene } from '../quadrature/directions';
import { canIgnoreKinks } from '../quadrature/kinks';

export const MAX_SECONDS = 60;

// Seconds on a laptop core. Fixed, so that every machine accepts and refuses the same designs.
const COST = { direction: 6e-8, field: 9e-8, steering: 4e-9, product: 1.5e-10, probe: 3e-5, call: 1e-4 };
const ROUGH_ROWS = 60;

/** Work that was refused before it began. */
export class TooMuchWork extends RangeError {
  constructor(seconds: number, advice: string) {
    super(`This would take about ${roughDuration(seconds)}, and the limit is about a minute. ${advice}`);
  }
}

function roughDuration(seconds: number): string {
  if (seconds < 120) return `${Math.round(seconds)} seconds`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} minutes`;
  return seconds < 172_800 ? `${Math.round(seconds / 3600)} hours` : `${Math.round(seconds / 86_400)} days`;
}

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

export function productSeconds(scene: IntegrationScene, ports: number): number {
  return planProduct(scene, ports).seconds;
}

function secondsOf(scene: IntegrationScene, ports: number): number {
  const { directions, probedRows } = estimateDirections(scene);
  const varying = scene.antennas.filter(({ harmonics }) => harmonics !== 0).length;
  const probed = scene.antennas.filter(({ harmonics }) => harmonics === undefined).length;
  const polarisations = scene.antennas.length > 1 ? 2 : 1;
  const perColumn = ports * (COST.steering + ports * COST.product);
  const perDirection = COST.direction + varying * COST.field + polarisations * perColumn;
  // Where kinks are ignored, a pattern is still probed roughly for the power that it receives.
  const probes =
    probed *
    (scene.ignoresKinks ? Math.min(probedRows, ROUGH_ROWS * scene.channel.clusters.length) : probedRows);
  return COST.call + directions * perDirection + probes * COST.probe;
}

let limit = MAX_SECONDS;

/** The seconds that one piece of work may take here and now. */
export function workLimit(): number {
  return limit;
}

/** Nothing that `work` starts before it returns is refused for its length. */
export const withoutWorkLimit = <T>(work: () => T): T => withWorkLimit(Infinity, work);

/** Undefined where a piece of `work` would take longer than this. */
export function withinBudget<T>(seconds: number, work: () => T): T | undefined {
  try {
    return withWorkLimit(seconds, work);
  } catch (error) {
    if (error instanceof TooMuchWork) return undefined;
    throw error;
  }
}

function withWorkLimit<T>(seconds: number, work: () => T): T {
  const before = limit;
  limit = seconds;
  try {
    return work();
  } finally {
    limit = before;
  }
}

export function refuseLongWork(seconds: number, advice: () => string): void {
  if (seconds > limit) throw new TooMuchWork(seconds, advice());
}
