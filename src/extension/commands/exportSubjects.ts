import type { FigureKind } from '../../views/exportFigures';
import type { Overview } from '../../views/overview';
import type { MatrixFormat } from '../../writers/matrixFormats';

/** Something to export. With a format, its stem makes the command's `what`, such as "heatmap.svg". */
export interface Subject {
  stem: string;
  label: string;
  description?: string;
  /** Their names, by their extensions. */
  formats: Record<string, string>;
}

type Offer = Omit<Subject, 'stem' | 'formats'> & { isFor?(design: Overview): unknown };

const hasPatterns = ({ isFromS }: Overview): boolean => !isFromS;
const hasNetwork = ({ hasNetwork }: Overview): boolean => hasNetwork;

const FIGURES: Record<FigureKind, Offer> = {
  heatmap: { label: 'Heatmap' },
  curve: { label: 'Correlation curve' },
  array: { label: 'Drawing of the array', isFor: ({ hasSize }) => hasSize },
  feed: { label: 'Schematic of the feed', isFor: ({ feed }) => feed },
  pattern: { label: 'Patterns', isFor: hasPatterns },
  band: {
    label: 'Band plots',
    description: 'S11, ECC and efficiency',
    isFor: (design) => design.frequency ?? design.hasNetwork,
  },
  smith: { label: 'Smith chart', isFor: hasNetwork },
  beam: { label: 'Beam', isFor: hasPatterns },
  poses: { label: 'Poses', isFor: ({ pose }) => pose },
  eigenvalues: { label: 'Eigenvalues' },
  outage: { label: 'Outage curves' },
};

const WITHOUT_TABLE = ['heatmap', 'array', 'feed', 'pattern', 'beam', 'map', 'partner', 'bearings', 'poses'];

export const PICTURE_FORMATS = { svg: 'SVG', png: 'PNG' };
const MATRIX_FORMATS: Record<MatrixFormat, string> = {
  npy: 'NumPy',
  mat: 'MATLAB',
  csv: 'CSV',
  json: 'JSON',
};

export const isFigure = (stem: string): boolean => Object.hasOwn(FIGURES, stem);

/** One figure, or one part of it. */
export function figureSubject(kind: FigureKind, part?: string): Subject {
  const formats = { ...PICTURE_FORMATS, ...(!WITHOUT_TABLE.includes(part ?? kind) && { csv: 'CSV' }) };
  return { ...FIGURES[kind], ...(part && { label: 'This plot' }), stem: kind, formats };
}

const SECTIONS: Record<string, (Subject & Offer)[]> = {
  '': [{ stem: 'report', label: 'Report', description: 'one HTML page', formats: { html: 'HTML' } }],
  Figures: Object.keys(FIGURES).map((kind) => figureSubject(kind as FigureKind)),
  Data: [
    { stem: 'matrix', label: 'Correlation matrix', formats: MATRIX_FORMATS },
    { stem: 'pairs', label: 'All pairs', description: 'a CSV table, worst first', formats: { csv: 'CSV' } },
    {
      stem: 'network',
      label: 'S-parameters',
      description: 'a Touchstone file',
      formats: { snp: 'Touchstone' },
      isFor: hasNetwork,
    },
  ],
  'For simulators': [
    {
      stem: 'covariance',
      label: 'Covariance matrix',
      description: 'with the ports’ powers',
      formats: MATRIX_FORMATS,
    },
    { stem: 'sqrt', label: 'Square root of the correlation', formats: MATRIX_FORMATS },
    { stem: 'covariance-sqrt', label: 'Square root of the covariance', formats: MATRIX_FORMATS },
    {
      stem: 'patterns',
      label: 'Far fields',
      formats: { npy: 'NumPy', mat: 'MATLAB', ffs: 'CST source for each port', csv: 'CSV for each port' },
      isFor: hasPatterns,
    },
    {
      stem: 'structure',
      label: 'NEC-2 deck',
      description: 'the metal of solved antennas',
      formats: { nec: 'NEC-2' },
      isFor: ({ hasSize, hasNetwork }) => hasSize && hasNetwork,
    },
  ],
};

export const ALL_SUBJECTS: Subject[] = Object.values(SECTIONS).flat();

/** In sections, and without what this design cannot give. */
export const subjectsFor = (design: Overview): [section: string, subjects: Subject[]][] =>
  Object.entries(SECTIONS).map(([section, all]) => [
    section,
    all.filter(({ isFor }) => !isFor || isFor(design)),
  ]);
