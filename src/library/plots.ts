import { basename } from 'node:path';
import { DEFAULT_WORK_LIMIT } from '../core/numerics/plan';
import { ignoreProgress } from '../core/numerics/progress';
import type { Design } from '../document/design';
import { studyOf } from '../document/study';
import { exportFigureOf, networkExportFigure } from '../views/exportFigures';
import { figureFileOf } from '../views/svg/figureFile';
import { figureStyleOf } from '../views/svg/figureStyle';
import type { ExportFigure } from '../views/svg/figureSvg';
import { PRINT_TARGET } from '../writers/report/printTarget';
import { checked, pathOf } from './arguments';
import type { PlotOptions } from './plotOptions';
import { plotRequest } from './plotRequest';
import { networkAt } from './reading';
import { sourceOf } from './sources';

export type { PlotOptions };

/** A figure as the text of an SVG file, for a design or the path of a Touchstone file. */
export function plotSvg(design: Design | string | URL, options?: PlotOptions): string {
  const chosen = checked(options, {
    kind: 'text',
    part: 'text',
    pair: 'list',
    band: 'text',
    port: 'number',
    axis: 'text',
    worst: 'boolean',
    from: 'number',
    to: 'number',
    frequency: ['number', 'text'],
    azimuth: 'number',
    zenith: 'number',
    polarization: 'text',
    view: 'text',
    snrDb: 'number',
    snapshots: 'number',
    bare: 'boolean',
    width: 'text',
  });
  const style = figureStyleOf(chosen);
  return figureFileOf(figureOf(design, chosen), PRINT_TARGET, style).svg;
}

function figureOf(design: Design | string | URL, options: PlotOptions): ExportFigure {
  if (typeof design === 'string' || design instanceof URL) {
    const file = networkAt(design);
    const request = { ...plotRequest(options, file.ports), workLimit: DEFAULT_WORK_LIMIT };
    return networkExportFigure(file, basename(pathOf(design)), request, ignoreProgress);
  }
  const source = sourceOf(design);
  const request = plotRequest(options, source.labels.length, source);
  return exportFigureOf(studyOf(source), 'Antenna array', request, ignoreProgress);
}
