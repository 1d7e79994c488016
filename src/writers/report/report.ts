import { metricsOf } from '../../answers/metrics';
import { portion, type Progress } from '../../core/numerics/progress';
import { findingsOf, locate } from '../../document/findings';
import type { Study } from '../../document/study';
import { counted, fixed } from '../../text/wording';
import { curvePlot, type CurveOptions } from '../../views/curves';
import { drawingSvg } from '../../views/drawing/drawing';
import { sceneOf } from '../../views/drawing/scene';
import { heatmapOf } from '../../views/heatmap';
import type { LinePlot } from '../../views/linePlot';
import { overviewOf } from '../../views/overview';
import { worstPairsTable } from '../../views/pairTable';
import { PRINT_PALETTE } from '../../views/palette';
import { performanceView } from '../../views/performance';
import { Markup, tag, type Child } from '../../views/svg/markup';
import { heatmapSvg } from './heatmapSvg';
import { linePlotSvg } from './linePlotSvg';

const STYLE = `
body { font: 14px/1.5 Helvetica, Arial, sans-serif; color: #1a1a1a; background: #fff; max-width: 920px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
h1 { margin-bottom: 0; } h2 { border-bottom: 1px solid #ddd; margin-top: 1.6em; break-after: avoid; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr)); gap: 16px 24px; margin-top: 1em; }
figure { margin: 0; break-inside: avoid; } figure > svg { width: 100%; height: auto; }
figcaption, .note { color: #5c5c5c; font-size: 13px; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 14px; text-align: right; border-bottom: 1px solid #e2e2e2; } tr > :first-child { text-align: left; padding-left: 0; }
pre { background: #f6f6f6; padding: 1em; white-space: pre-wrap; font-size: 12px; }`;

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

const figure = (picture: Markup, caption: string): Markup =>
  tag('figure', {}, picture, tag('figcaption', {}, caption));
const figures = (...children: Child[]): Markup => tag('div', { class: 'figures' }, children);
const plotFigure = (plot: LinePlot): Markup => figure(linePlotSvg(plot), `${plot.title}. ${plot.note ?? ''}`);
const note = (text: string): Markup => tag('p', { class: 'note' }, text);

function table(rows: string[][]): Markup {
  return tag(
    'table',
    {},
    rows.map((cells, row) =>
      tag(
        'tr',
        {},
        cells.map((cell) => tag(row ? 'td' : 'th', {}, cell)),
      ),
    ),
  );
}

/** A part that is refused, say for its work, leaves its reason and spares the rest of the report. */
function orReason(part: () => Child): Child {
  try {
    return part();
  } catch (error) {
    if (error instanceof RangeError) return note(error.message);
    throw error;
  }
}

/** One HTML page with no scripts and no links to other files. */
export function reportHtml(study: Study, fileName: string, progress: Progress): string {
  const { design, model, text, threshold } = study;
  const { summary, selected, overThreshold } = overviewOf(study);
  const title = design.name || fileName;
  const scene = sceneOf(study);
  const findings = locate(text, findingsOf(study, portion(progress, 0, 0.1)));
  const curve = (axis: CurveOptions['axis'], target: CurveOptions['target'], from: number): Child =>
    selected &&
    orReason(() =>
      plotFigure(
        curvePlot(
          study,
          { axis, target, overlay: false, pair: selected.pair, threshold },
          portion(progress, from, from + 0.25),
        ),
      ),
    );
  const performance = (): Child => {
    const view = performanceView(metricsOf(model, {}, portion(progress, 0.6, 1)));
    return [
      table(view.table),
      note(view.note),
      figures(plotFigure(view.eigenvalues), plotFigure(view.outage)),
    ];
  };

  const body = [
    tag('h1', {}, title),
    note(summary),
    design.description && tag('p', {}, design.description),
    selected &&
      tag(
        'p',
        {},
        `The largest |ρ| is ${fixed(selected.magnitude, 3)}, between elements ${selected.name}. Above the threshold of ${threshold}: ${counted(overThreshold, 'pair')}.`,
      ),
    figures(
      figure(
        heatmapSvg(heatmapOf(study, 'magnitude', undefined, progress)),
        'Correlation between the elements. Where cells are large enough, a corner marks a pair above the threshold.',
      ),
      figure(
        drawingSvg(scene, {
          size: [440, 346],
          projection: scene.bestProjection,
          palette: PRINT_PALETTE,
          selected: selected?.pair,
        }),
        `The array from the ${scene.bestProjection}, with its worst pair and the arriving power.`,
      ),
      curve('size', 'pair', 0.1),
      curve('azimuth', 'worst', 0.35),
    ),
    tag('h2', {}, 'Performance'),
    orReason(performance),
    selected && [tag('h2', {}, 'Worst pairs'), table(worstPairsTable(study, 10))],
    tag('h2', {}, 'Findings'),
    findings.length === 0
      ? tag('p', {}, 'None.')
      : tag(
          'ul',
          {},
          findings.map(({ line, message, code }) =>
            tag('li', {}, `Line ${line}: ${message} `, tag('code', {}, code)),
          ),
        ),
    tag('h2', {}, 'Design'),
    tag('pre', {}, text),
    note(
      `Azimuth runs from +x towards +y and zenith from +z. The array response is exp(${model.phaseSign < 0 ? '−' : '+'}j 2π r·u).`,
    ),
  ];
  const head = [
    tag('meta', { charset: 'utf-8' }),
    tag('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }),
    tag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    tag('title', {}, title),
    tag('style', {}, new Markup(STYLE)),
  ];
  return `<!DOCTYPE html>\n${tag('html', { lang: 'en' }, tag('head', {}, head), tag('body', {}, body)).text}\n`;
}
