import type { Polarisation } from '../core/analysis/beam/steering';

export const WAVE_NAMES: Record<Polarisation, string> = {
  vertical: 'Vertical (θ)',
  horizontal: 'Horizontal (φ)',
  '+45': 'Slant +45°',
  '-45': 'Slant −45°',
  rhcp: 'Right circular',
  lhcp: 'Left circular',
};

export const POLARISATION_NAMES = { auto: 'Co- and cross-pol', total: 'Total', ...WAVE_NAMES };

/** For a legend. */
export const COMPONENT_NAMES: Record<Polarisation, string> = {
  vertical: 'Eθ',
  horizontal: 'Eφ',
  '+45': '+45°',
  '-45': '−45°',
  rhcp: 'RHCP',
  lhcp: 'LHCP',
};
