import { max, median, nice, range } from 'd3-array';
import { bearingErrors, type FullBeam } from '../answers/beam';
import type { AntennaArray } from '../core/model/antennaArray';
import type { Progress } from '../core/numerics/progress';
import type { Source } from '../document/source';
import type { LinePlot, Series } from './linePlot';

const AZIMUTHS = range(-180, 181, 2);
/** The bound grows without limit towards a line's ends, so the axis stops at this multiple of its median. */
const MOST_OVER_MEDIAN = 5;

// Steering in azimuth only moves the marker, so the last curve is kept.
const curves = new WeakMap<AntennaArray, { key: string; y: Series['y'] }>();

export function bearingErrorCurve(source: Source, beam: FullBeam, progress: Progress): Series {
  const key = String([beam.zenith, beam.polarization, beam.snrDb, beam.snapshots]);
  if (curves.get(source.array)?.key !== key)
    curves.set(source.array, { key, y: bearingErrors(source, AZIMUTHS, beam, progress) });
  return { label: 'Lower bound', colour: 0, x: AZIMUTHS, y: curves.get(source.array)!.y };
}

export function bearingErrorPlot(series: Series[], zenith: number, current: LinePlot['current']): LinePlot {
  const highest = series.flatMap(({ y }) => {
    const errors = y.filter((error) => error !== null);
    return errors.length > 0 ? [Math.min(max(errors)!, MOST_OVER_MEDIAN * median(errors)!)] : [];
  });
  const [, top] = nice(0, 1.1 * (max(highest) ?? 1), 5);
  return {
    title: `Bearing error, θ = ${zenith}°`,
    x: { label: 'Azimuth φ (°)', min: -180, max: 180, isAngle: true },
    y: { label: 'RMS error (°)', min: 0, max: top },
    series,
    current,
    note:
      highest.length > 0
        ? undefined
        : 'At this zenith and polarisation, the response does not change with azimuth.',
  };
}
