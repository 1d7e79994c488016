import { ambiguityInBand } from '../../core/analysis/beam/ambiguity';
import { steerBeam } from '../../core/analysis/beam/beam';
import { worstInBand } from '../../core/analysis/search/bandCase';
import { lowestEfficiency } from '../../core/analysis/search/demands';
import { correlate } from '../../core/engine/correlation/correlate';
import { withinBudget } from '../../core/engine/correlation/work';
import { meanEffectiveGains } from '../../core/engine/gains';
import { atFrequency, type Model } from '../../core/model/model';
import { degrees, radians, TWO_PI, wrap } from '../../core/numerics/angles';
import { portion, type Progress } from '../../core/numerics/progress';
import { sectorOf } from '../../document/bearings';
import type { Design } from '../../document/design';
import { orientationOf } from '../../document/model/ports';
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
function sidelobes(model: Model, azimuth: number, progress: Progress): (number | null)[] {
  const top = model.band && !model.recorded && Math.max(...model.band.map(({ to }) => to));
  const tuned = top ? atFrequency(model, top) : model;
  const aim = { azimuth, zenith: Math.PI / 2 };
  const beam = withinBudget(
    SIDE_EFFECT_SECONDS,
    () =>
      steerBeam(tuned, { ...aim, polarisation: 'vertical' }, progress) ??
      steerBeam(tuned, { ...aim, polarisation: 'horizontal' }, progress),
  );
  return [beam?.azimuth, beam?.zenith].map((cut) => (cut?.sidelobe ? inDb(cut.sidelobe.ratio) : null));
}

/** Null where a port receives nothing, or a file does not fix its gain. */
export function weakestGainDb(model: Model, progress: Progress): number | null {
  const gains = meanEffectiveGains(model, correlate(model, progress));
  const weakest = Math.min(...gains.map((gain) => gain ?? 0));
  return weakest > 1e-20 ? inDb(weakest) : null;
}

export function figuresOf(
  { design, model }: Pick<Source, 'design' | 'model'>,
  anyAzimuth: boolean,
  progress: Progress,
): DesignFigures {
  const maxCorrelation = worstInBand(model, anyAzimuth, portion(progress, 0, 0.4)).magnitude;
  const findAmbiguity = (): number =>
    ambiguityInBand(model, sectorOf(design), portion(progress, 0.4, 0.7), { enough: INDISTINGUISHABLE })
      .level;
  const ambiguity = withinBudget(SIDE_EFFECT_SECONDS, findAmbiguity) ?? null;
  const aim = aimOf(design);
  const [sidelobeDb, zenithSidelobeDb] = sidelobes(model, aim, portion(progress, 0.7, 0.9));
  return {
    maxCorrelation,
    ambiguity,
    steeredTo: Number(degrees(aim).toFixed(6)),
    sidelobeDb,
    zenithSidelobeDb,
    efficiency: lowestEfficiency(model, portion(progress, 0.9, 0.9)) ?? null,
    lowestMegDb: weakestGainDb(model, portion(progress, 0.9, 1)),
  };
}
