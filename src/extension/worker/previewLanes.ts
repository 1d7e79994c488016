import type * as previewJobs from './previewJobs';

/** What the first screen waits for is live. The verdict waits neither for a curve nor in the heatmap's way. */
export const PREVIEW_LANES: Record<keyof typeof previewJobs, 'live' | 'views' | 'hints' | 'tasks'> = {
  picture: 'live',
  drawing: 'live',
  cut: 'live',
  adjust: 'live',
  verdict: 'hints',
  curve: 'views',
  pattern: 'views',
  band: 'views',
  beam: 'views',
  performance: 'views',
  baseline: 'views',
  figures: 'views',
  network: 'views',
  checkNetwork: 'views',
  figureSvg: 'tasks',
  figurePlot: 'tasks',
  networkSvg: 'tasks',
  paperSvg: 'tasks',
};
