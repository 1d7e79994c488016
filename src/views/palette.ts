/** The colours of a plot. The preview fills this from the editor's theme. */
export interface Palette {
  background: string;
  text: string;
  muted: string;
  grid: string;
  warning: string;
  selection: string;
  series: string[];
  font: string;
  /** For a paper: the axes are ruled, all type has one size, and nothing is told by its colour alone. */
  isBare?: boolean;
}

// After Okabe and Ito: told apart with any colour vision, on light and on dark.
export const SERIES_ON_LIGHT = ['#0072b2', '#d55e00', '#009e73', '#b4569a', '#8a6d00', '#6a51c9'];
export const SERIES_ON_DARK = ['#56b4e9', '#f0a030', '#2fc79c', '#e08fc0', '#f0e442', '#a99cf5'];

/** The series colour that stands for the arriving power in every view. */
export const ARRIVAL_COLOUR = 2;

export const colourIn = (palette: Palette, colour: number | undefined): string =>
  colour === undefined ? palette.muted : palette.series[colour];

export const PRINT_PALETTE: Palette = {
  background: '#ffffff',
  text: '#1a1a1a',
  muted: '#5c5c5c',
  grid: '#e2e2e2',
  warning: '#c0392b',
  selection: '#d55e00',
  series: SERIES_ON_LIGHT,
  font: 'Helvetica, Arial, sans-serif',
};

/** Black axes, and series that differ in lightness as well as in hue. */
export const BARE_PALETTE: Palette = {
  ...PRINT_PALETTE,
  text: '#000000',
  muted: '#000000',
  grid: '#d9d9d9',
  warning: '#000000',
  selection: '#a33c00',
  series: ['#000000', '#d55e00', '#00694d', '#d083ad', '#e6a817', '#3a2a96'],
  isBare: true,
};
