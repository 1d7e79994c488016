export type * from './answers/types';
export type { PoseFigures } from './answers/poseTypes';
export { poseFigures } from './library/poses';
export type { Design } from './document/design';
export { DesignError, type Problem } from './document/designError';
export { findRemedies, matchPorts, optimizeLayout, smallestSize } from './library/advice';
export { plotSvg, type PlotOptions } from './library/plots';
export { checkDesign, importFiles, parseDesign, readDesign } from './library/reading';
export {
  bandFigures,
  beamFigures,
  correlationMatrix,
  correlationSquareRoot,
  correlationSweep,
  performanceMetrics,
} from './library/results';
export { ImportError, importPositions, type ImportOptions, type ImportResult } from './readers/positions';
