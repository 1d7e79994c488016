import type * as previewJobs from './previewJobs';

/** What the first screen waits for is live. */
export const PREVIEW_LANES: Record<keyof typeof previewJobs, 'live' | 'views'> = {
  picture: 'live',
  drawing: 'live',
  adjust: 'live',
  curve: 'views',
  performance: 'views',
  baseline: 'views',
  figures: 'views',
};
