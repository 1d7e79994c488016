import { BEAM_DEFAULTS } from '../answers/beam';
import { FILE_BAND_ONLY, parseFileBand } from '../answers/fileBand';
import type { BeamOptions } from '../answers/types';
import { isSameFrequency } from '../core/engine/band';
import { recordedFrequencies } from '../core/model/antennaArray';
import type { Source } from '../document/source';
import { describeFrequencies, parseFrequency } from '../text/frequency';
import { oneOf } from '../text/wording';
import { curveAxes, type CurveAxis } from '../views/curves/sweeper';
import { FIGURE_KINDS, type FigureRequest } from '../views/exportFigures';
import { FLAT_FORMS } from '../views/plotForms';
import { POLARISATION_NAMES } from '../views/polarisations';
import { tunedSource } from '../views/tuning';
import type { PlotOptions } from './plotOptions';

const KINDS_WITH: Record<Exclude<keyof PlotOptions, 'kind' | 'bare' | 'width'>, readonly string[]> = {
  part: ['band', 'beam', 'pattern', 'poses'],
  pair: ['curve', 'array', 'band', 'smith', 'pattern'],
  band: ['band', 'smith'],
  port: ['pattern'],
  axis: ['curve'],
  worst: ['curve'],
  from: ['curve'],
  to: ['curve'],
  frequency: FIGURE_KINDS.filter((kind) => kind !== 'band' && kind !== 'smith'),
  azimuth: ['beam', 'pattern'],
  zenith: ['beam', 'pattern'],
  polarization: ['beam', 'pattern'],
  view: ['beam', 'pattern'],
  snrDb: ['beam'],
  snapshots: ['beam'],
};

/** Refuses what the preview would fall back from: a file must show what was asked for. Without a source, for a Touchstone file. */
export function plotRequest(options: PlotOptions, ports: number, source?: Source): FigureRequest {
  const {
    kind = source ? 'heatmap' : 'band',
    part,
    pair,
    port,
    axis,
    worst,
    from,
    to,
    azimuth,
    zenith,
    polarization,
  } = options;
  const kinds = source ? FIGURE_KINDS : ['band', 'smith'];
  if (!kinds.includes(kind))
    throw new RangeError(`The kind must be ${oneOf(kinds)}${source ? '' : ' for a Touchstone file'}.`);
  for (const [name, allowed] of Object.entries(KINDS_WITH)) {
    if (options[name as keyof PlotOptions] !== undefined && !allowed.includes(kind))
      throw new RangeError(`The option "${name}" is for the kind ${oneOf(allowed)}, not for "${kind}".`);
  }
  if (source && options.band !== undefined) throw new RangeError(FILE_BAND_ONLY);
  const isPort = (number: number): boolean => Number.isInteger(number) && number >= 1 && number <= ports;
  if (pair && !(pair.length === 2 && pair.every(isPort) && pair[0] !== pair[1]))
    throw new RangeError(`The pair must be two different element numbers from 1 to ${ports}, not ${pair}.`);
  if (port !== undefined && !isPort(port))
    throw new RangeError(`The port must be from 1 to ${ports}, not ${port}.`);
  if (
    ![from, to, azimuth, zenith].every((value) => Number.isFinite(value ?? 0)) ||
    (from ?? -Infinity) >= (to ?? Infinity)
  )
    throw new RangeError('Angles and the ends of a range must be finite, with "from" below "to".');
  if (polarization !== undefined && !Object.hasOwn(POLARISATION_NAMES, polarization))
    throw new RangeError(`The polarization must be ${oneOf(Object.keys(POLARISATION_NAMES))}.`);
  const views = kind === 'beam' ? ['cartesian', 'polar'] : ['map', '3d'];
  if (options.view !== undefined && !views.includes(options.view))
    throw new RangeError(`For the kind "${kind}", the view must be ${oneOf(views)}.`);
  const axes = source ? Object.keys(curveAxes(source)) : [];
  if (axis !== undefined && !axes.includes(axis))
    throw new RangeError(`For this design the axis must be ${oneOf(axes)}.`);
  return {
    kind,
    part,
    fileBand: options.band === undefined ? undefined : parseFileBand(options.band),
    selection: pair && [pair[0] - 1, pair[1] - 1],
    ports: port === undefined ? undefined : [port - 1],
    hertz: options.frequency === undefined ? undefined : hertzIn(source!, options.frequency),
    curve: { axis: axis ?? (axes[0] as CurveAxis), target: worst ? 'worst' : 'pair', from, to },
    pattern: { polarization: polarization ?? 'total', azimuth, zenith },
    forms: { ...FLAT_FORMS, ...(options.view && { [kind]: options.view }) },
    // A file is steered as `beam` is, where the preview would look for the peak.
    beam: {
      azimuth: azimuth ?? BEAM_DEFAULTS.azimuth,
      zenith: zenith ?? BEAM_DEFAULTS.zenith,
      polarization: (polarization ?? BEAM_DEFAULTS.polarization) as BeamOptions['polarization'],
      snrDb: options.snrDb,
      snapshots: options.snapshots,
    },
  };
}

function hertzIn(source: Source, frequency: number | string): number {
  const hertz = parseFrequency(frequency);
  if (!hertz) throw new RangeError('The frequency must be hertz, or text such as "2.4 GHz".');
  if (isSameFrequency(tunedSource(source, hertz).array.hertz ?? 0, hertz)) return hertz;
  const recorded = recordedFrequencies(source.array);
  throw new RangeError(
    recorded
      ? `Nothing is interpolated between the files' frequencies. They have ${describeFrequencies(recorded)}.`
      : 'This design cannot be moved to another frequency. It needs a size and a "frequency", or files that state theirs.',
  );
}
