import type { Scenario } from '../../core/model/scenario';
import { DEFAULT_WORK_LIMIT } from '../../core/numerics/plan';
import { ignoreProgress, type Progress } from '../../core/numerics/progress';
import type { Design } from '../design';
import { NO_DATA, type DesignData } from '../files/designData';
import { bandsOf } from '../model/bands';
import { channelOf } from '../model/channel';
import { hasAntennas } from '../model/metal';
import { posesOf } from '../model/poses';
import type { ArrayKind } from './arrayKind';
import { COUPLED_DIPOLES_KIND } from './coupledDipoles';
import { IDEAL_KIND } from './ideal';
import { NETWORK_ONLY_KIND } from './networkOnly';
import { SAMPLED_KIND } from './sampled';
import { SOLVED_KIND } from './solved/solved';

/** The only place that asks which kind of array a design has. */
export function kindOf(design: Design): ArrayKind {
  const { array, coupling } = design;
  switch (array.type) {
    case 'embedded':
      return array.ports ? SAMPLED_KIND : NETWORK_ONLY_KIND;
    case 'circular':
    case 'linear':
    case 'rectangular':
    case 'cylindrical':
    case 'concentric':
    case 'hexagonal':
    case 'custom':
      if (hasAntennas(design)) return SOLVED_KIND;
      return coupling ? COUPLED_DIPOLES_KIND : IDEAL_KIND;
  }
}

/** Degrees and the file's unit become radians and wavelengths here. The design's frequency must have been resolved. */
export function bareScenarioOf(
  design: Design,
  data: DesignData = NO_DATA,
  workLimit = DEFAULT_WORK_LIMIT,
  progress: Progress = ignoreProgress,
): Scenario {
  return {
    array: kindOf(design).build(design, data, progress),
    channel: channelOf(design),
    band: bandsOf(design),
    poses: posesOf(design),
    method: design.method ?? 'exact',
    workLimit,
  };
}
