import { snippet } from './parts';

/** In MHz. A paired cellular band runs from the lower edge of one link to the upper edge of the other. */
const EDGES = {
  'Wi-Fi 2.4 GHz': [2400, 2483.5],
  'Wi-Fi 5 GHz': [5150, 5850],
  'Wi-Fi 6 GHz': [5925, 7125],
  'LTE B1 / NR n1': [1920, 2170],
  'LTE B2 / NR n2': [1850, 1990],
  'LTE B3 / NR n3': [1710, 1880],
  'LTE B5 / NR n5': [824, 894],
  'LTE B7 / NR n7': [2500, 2690],
  'LTE B8 / NR n8': [880, 960],
  'LTE B12 / NR n12': [699, 746],
  'LTE B20 / NR n20': [791, 862],
  'LTE B28 / NR n28': [703, 803],
  'LTE B41 / NR n41': [2496, 2690],
  'NR n77': [3300, 4200],
  'NR n78': [3300, 3800],
  'NR n79': [4400, 5000],
  'NR n257': [26_500, 29_500],
  'NR n258': [24_250, 27_500],
  'NR n260': [37_000, 40_000],
};

type BandName = keyof typeof EDGES;

function written(name: BandName): Record<'name' | 'from' | 'to', string> {
  const [from, to] = EDGES[name].map((edge) => (edge < 10_000 ? `${edge} MHz` : `${edge / 1000} GHz`));
  return { name, from, to };
}

export const COMMON_BANDS = (Object.keys(EDGES) as BandName[]).map(written);

export const COMMON_BAND_SNIPPETS = COMMON_BANDS.map((band) => ({
  ...snippet(band.name, band),
  description: `${band.from} to ${band.to}`,
}));

export const BAND_LIST_SNIPPET = snippet('List of bands (Wi-Fi 2.4 and 5 GHz)', [
  written('Wi-Fi 2.4 GHz'),
  written('Wi-Fi 5 GHz'),
]);
