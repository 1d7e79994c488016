import { portion, type Progress } from '../core/numerics/progress';
import { atFrequencyIn, overBand } from '../document/bandStudy';
import { bearingCheck } from '../document/bearings';
import { limitChecks, type LimitCheck } from '../document/limitChecks';
import { portsWithoutPower, type Study } from '../document/study';
import { counted, fixed } from '../text/wording';
import { namingOf, pairLabel } from './portNames';

export type Check = Omit<LimitCheck, 'key' | 'code'>;

/** A design against its threshold and its limits, at the worst of its band. */
export interface Verdict {
  /** Absent for a single element. */
  worst?: { magnitude: number; hertz?: number };
  overThreshold: number;
  /** The threshold's comes first, where there is a pair. */
  checks: Check[];
}

export function verdictOf(study: Study, progress: Progress): Verdict {
  const { design, threshold, band } = study;
  const { ranking, scenarioOf } = overBand(study, portion(progress, 0, 0.6));
  const { overThreshold, groups } = ranking;
  const bearings = bearingCheck(study, portion(progress, 0.6, 0.9));
  const limits = [...limitChecks(study, portion(progress, 0.9, 1)), ...(bearings ? [bearings] : [])];
  if (groups.length === 0) return { overThreshold, checks: limits };
  const [{ magnitude, pairs }] = groups;
  const hertz = band && scenarioOf(pairs[0]).array.hertz;
  const zeroPower = portsWithoutPower(study).length;
  const found = [
    `${fixed(magnitude, 3)} between elements ${pairLabel(namingOf(study), pairs[0])}${atFrequencyIn(design, hertz)}`,
    study.words.basis,
    overThreshold > 0 && `${counted(overThreshold, 'pair')} above`,
    zeroPower > 0 && `${counted(zeroPower, 'element')} without power`,
  ];
  const own: Check = {
    measure: 'Correlation |ρ|',
    limit: `at most ${threshold}`,
    found: found.filter(Boolean).join('; '),
    passes: overThreshold + zeroPower === 0,
    isKnown: true,
  };
  return { worst: { magnitude, hertz }, overThreshold, checks: [own, ...limits] };
}
