import { planAmbiguityInBand } from '../../core/analysis/beam/ambiguity';
import { steerBeam } from '../../core/analysis/beam/beam';
import { worstInBand } from '../../core/analysis/search/bandCase';
import { lowestEfficiency } from '../../core/analysis/search/demands';
import { meanEffectiveGains } from '../../core/engine/gains';
import { recordedFrequencies } from '../../core/model/antennaArray';
import { atFrequency, correlate, type Scenario } from '../../core/model/scenario';
import { degrees, radians, TWO_PI, wrap } from '../../core/numerics/angles';
import { withinBudget } from '../../core/numerics/plan';
import { portion, type Progress } from '../../core/numerics/progress';
import { sectorOf } from '../../document/bearings';
import type { Design } from '../../document/design';
import { orientationOf } from '../../document/model/mounting';
import type { Source } from '../../document/source';
import type { DesignFigures } from '../types';

// A side effect that would take longer than this is left out, and shown as not computed.
const SIDE_EFFECT_SECONDS = 2;
// Grating lobes show only once the beam is steered.
const STEERED = radians(30);
const INDISTINGUISHABLE = 0.9999;

const inDb = (ratio: number): number => 10 * Math.log10(ratio);

/** 30° from the middle of the stated sector, or else from where the array faces. */
function aimOf(design: Design): number {
  const { from, to } = sectorOf(design);
  if (to - from > TWO_PI - 1e-9) return wrap(orientationOf(design).azimuth + STEERED);
  return wrap((from + to) / 2 + Math.min(STEERED, (to - from) / 2));
}

/** At the top of the band, where grating lobes come first. */
function sidelobes(scenario: Scenario, azimuth: number, progress: Progress): (number | null)[] {
  if (!scenario.array.fields) return [null, null];
  const top =
    scenario.band && !recordedFrequencies(scenario.array) && Math.max(...scenario.band.map(({ to }) => to));
  const tuned = top ? atFrequency(scenario, top) : scenario;
  const aim = { azimuth, zenith: Math.PI / 2 };
  const beam = withinBudget(
    tuned,
    SIDE_EFFECT_SECONDS,
    (limited) =>
      steerBeam(limited, { ...aim, polarisation: 'vertical' }, progress) ??
      steerBeam(limited, { ...aim, polarisation: 'horizontal' }, progress),
  );
  return [beam?.azimuth, beam?.zenith].map((cut) => (cut?.sidelobe ? inDb(cut.sidelobe.ratio) : null));
}

/** Null where a port receives nothing, or a file does not fix its gain. */
export function weakestGainDb(scenario: Scenario, progress: Progress): number | null {
  const gains = meanEffectiveGains(scenario, correlate(scenario, progress));
  const weakest = Math.min(...gains.map((gain) => gain ?? 0));
  return weakest > 1e-20 ? inDb(weakest) : null;
}

export function figuresOf(
  scenario: Scenario & Pick<Source, 'design'>,
  anyAzimuth: boolean,
  progress: Progress,
): DesignFigures {
  const maxCorrelation = worstInBand(scenario, anyAzimuth, portion(progress, 0, 0.4)).magnitude;
  const findAmbiguity = (limited: Scenario): number =>
    planAmbiguityInBand(limited, sectorOf(scenario.design), { enough: INDISTINGUISHABLE }).run(
      portion(progress, 0.4, 0.7),
    ).level;
  const ambiguity = scenario.array.fields
    ? (withinBudget(scenario, SIDE_EFFECT_SECONDS, findAmbiguity) ?? null)
    : null;
  const aim = aimOf(scenario.design);
  const [sidelobeDb, zenithSidelobeDb] = sidelobes(scenario, aim, portion(progress, 0.7, 0.9));
  return {
    maxCorrelation,
    ambiguity,
    steeredTo: Number(degrees(aim).toFixed(6)),
    sidelobeDb,
    zenithSidelobeDb,
    efficiency: lowestEfficiency(scenario, portion(progress, 0.9, 0.9)) ?? null,
    lowestMegDb: weakestGainDb(scenario, portion(progress, 0.9, 1)),
  };
}
