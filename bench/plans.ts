// The parts of the source that the benchmark of estimates times, as one bundle.
export { matchProblemOf } from '../src/answers/advice/match';
export { planMatch } from '../src/core/analysis/matching/matchSearch';
export { planBandSample } from '../src/answers/band';
export { planAmbiguity, planAmbiguityInBand } from '../src/core/analysis/beam/ambiguity';
export { planBeam } from '../src/core/analysis/beam/beam';
export { planLayoutSearch } from '../src/core/analysis/optimize/basinHopping';
export { planTables } from '../src/core/analysis/optimize/pairTables';
export { Placement } from '../src/core/analysis/optimize/placement';
export { XY } from '../src/core/analysis/optimize/plane';
export { planGainMap } from '../src/core/analysis/portGain';
export { planWorstInBand } from '../src/core/analysis/search/bandCase';
export { planPairSweep } from '../src/core/engine/correlation/pair';
export { planNetworkFigures } from '../src/core/engine/network';
export { planCorrelation } from '../src/core/model/scenario';
export { requireDesign } from '../src/document/reading/read';
export { filesIn } from '../src/node/folder';

export { readDataFile } from '../src/readers/dataFile';
