import { planAmbiguityInBand } from '../../core/analysis/beam/ambiguity';
import { steerBeam } from '../../core/analysis/beam/beam';
import { Assessment } from '../../core/analysis/requirements/assessment';
import type { Score } from '../../core/analysis/requirements/score';
import { meanEffectiveGains } from '../../core/engine/gains';
import { recordedFrequencies } from '../../core/model/antennaArray';
import { atFrequency, spansFrequencies, type Scenario } from '../../core/model/scenario';
import { degrees, radians, TWO_PI, wrap } from '../../core/numerics/angles';
import { withinBudget } from '../../core/numerics/plan';
import { portion, type Progress } from '../../core/numerics/progress';
import { sectorOf } from '../../document/bearings';
import type { Design } from '../../document/design';
import { orientationOf } from '../../document/model/mounting';
import { INDISTINGUISHABLE } from '../../document/requirements/requirements';
import { verdictOf, type Verdict } from '../../document/requirements/verdict';
import type { Source } from '../../document/source';
import { studyOf, type Study } from '../../document/study';
import type { DesignFigures } from '../types';
import type { Change } from './effects';
import type { Task } from './task';

// A side effect that would take longer than this is left out, and shown as not computed.
const SIDE_EFFECT_SECONDS = 2;
// Grating lobes show only once the beam is steered.
const STEERED = radians(30);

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
export function weakestGainDb(study: Study): number | null {
  const weakest = Math.min(...meanEffectiveGains(study, study).map((gain) => gain ?? 0));
  return weakest > 1e-20 ? inDb(weakest) : null;
}

function ambiguityFigure(study: Study, { checks }: Verdict, progress: Progress): number | null {
  const checked = checks.find(({ key }) => key === 'bearings');
  if (checked || !study.array.fields) return checked?.value ?? null;
  const found = withinBudget(study, SIDE_EFFECT_SECONDS, (limited) =>
    planAmbiguityInBand(limited, sectorOf(study.design), { enough: INDISTINGUISHABLE }).run(progress),
  );
  return found && !found.hasNoResponse ? found.level : null;
}

/** `maxCorrelation` is the search's own, which may be for any azimuth. */
export function figuresOf(study: Study, maxCorrelation: number, progress: Progress): DesignFigures {
  const ambiguity = ambiguityFigure(
    study,
    verdictOf(study, portion(progress, 0, 0.4)),
    portion(progress, 0.4, 0.7),
  );
  const aim = aimOf(study.design);
  const [sidelobeDb, zenithSidelobeDb] = sidelobes(study, aim, portion(progress, 0.7, 0.9));
  // Without S-parameters, no change affects it.
  const efficiency =
    study.array.network && new Assessment(study, portion(progress, 0.9, 1)).lowestEfficiency();
  return {
    maxCorrelation,
    ambiguity,
    steeredTo: Number(degrees(aim).toFixed(6)),
    sidelobeDb,
    zenithSidelobeDb,
    efficiency: efficiency?.value ?? null,
    lowestMegDb: weakestGainDb(study),
  };
}

const presentFigures = new WeakMap<Task, DesignFigures>();

/** Of the design as it stands. */
export function figuresBefore(task: Task, progress: Progress): DesignFigures {
  if (!presentFigures.has(task))
    presentFigures.set(task, figuresOf(task.study, task.score.worst.magnitude, progress));
  return presentFigures.get(task)!;
}

/** The edited design is judged as `check` would judge it. */
export function changeOf(task: Task, edited: Source, score: Score, progress: Progress): Change {
  const study = studyOf(edited, task.study.threshold, portion(progress, 0, 0.1));
  const after = verdictOf(study, portion(progress, 0.1, 0.4));
  const { anyAzimuth } = task.goal;
  return {
    before: figuresBefore(task, portion(progress, 0.4, 0.7)),
    after: figuresOf(
      study,
      (anyAzimuth ? score.worst : (after.deciding ?? score.worst)).magnitude,
      portion(progress, 0.7, 1),
    ),
    verdicts: { before: task.verdict, after },
    anyAzimuth,
    megHertz: spansFrequencies(study) ? study.array.hertz : undefined,
  };
}
