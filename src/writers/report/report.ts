import { version } from '../../../package.json';
import { metricsOf } from '../../answers/metrics';
import { recordedFrequencies } from '../../core/model/antennaArray';
import { portion, type Progress } from '../../core/numerics/progress';
import { atFrequencyIn } from '../../document/bandStudy';
import { describeFields, describeNetwork } from '../../document/files/describe';
import { networkUses } from '../../document/files/designData';
import { findingsOf, locate } from '../../document/findings';
import { rowNoun } from '../../document/names';
import { verdictOf, type Verdict } from '../../document/requirements/verdict';
import { checkTable, describeVerdict } from '../../document/requirements/verdictWords';
import { posedStudy, studyOf, type Study } from '../../document/study';
import { fixed, listed } from '../../text/wording';
import { bandPlotSet, sweepsOf } from '../../views/band/bandPlotSet';
import { PLAIN_VIEW, viewedPlots } from '../../views/band/bandView';
import { beamPlotSet } from '../../views/beamPlots';
import { curveAxes, type CurveAxis } from '../../views/curves/sweeper';
import { exportFigureOf, type FigureRequest } from '../../views/exportFigures';
import { eigenvalueCaption, outageCaption } from '../../views/figureNotes';
import { isFlat, type LinePlot } from '../../views/linePlot';
import { overviewOf } from '../../views/overview';
import { worstPairsTable } from '../../views/pairTable';
import { performanceView } from '../../views/performance';
import { beamInForm, FLAT_FORMS } from '../../views/plotForms';
import { posePlots } from '../../views/posePlots';
import { conditionsOf } from '../../views/summary';
import type { ExportFigure } from '../../views/svg/figureSvg';
import { tag, type Child } from '../../views/svg/markup';
import { tunedSource } from '../../views/tuning';
import { bandCaption, curveCaption, flatRemark, patternCaption } from './captions';
import { figure, figures, htmlPage, note, table } from './html';

/** A part that is refused, say for its work, leaves its reason and spares the rest of the report. */
function orReason(part: () => Child): Child {
  try {
    return part();
  } catch (error) {
    if (error instanceof RangeError) return note(error.message);
    throw error;
  }
}

const section = (title: string, part: () => Child): Child => [tag('h2', {}, title), orReason(part)];

export function reportHtml(whole: Study, fileName: string, progress: Progress, date = new Date()): string {
  const step = (index: number): Progress => portion(progress, index / 8, (index + 1) / 8);
  const verdict = verdictOf(whole, step(0));
  // Whatever is for one frequency or one pose is for the worst.
  const { hertz, pose } = verdict.worst ?? {};
  const study = pose === undefined ? whole : posedStudy(whole, pose, step(1));
  const { design, data, text, band, array, channel } = study;
  const tuned = tunedSource(study, hertz);
  const shown = tuned === study ? study : studyOf(tuned, study.threshold, step(1));
  const exported = (request: FigureRequest, index: number): ExportFigure =>
    exportFigureOf(study, fileName, { ...request, hertz }, step(index));
  const title = design.name || fileName;
  const findings = locate(text, findingsOf(whole, step(1)));
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((part) =>
    String(part).padStart(2, '0'),
  );
  const { selected } = overviewOf(shown, undefined, study);
  const [first, second] = Object.keys(curveAxes(study)) as CurveAxis[];
  const flatRemarks: (string | undefined)[] = [];
  const curve = (axis: CurveAxis | undefined, index: number): Child =>
    selected &&
    axis &&
    orReason(() => {
      const [plot] = exported(
        { kind: 'curve', curve: { axis, target: axis === 'size' ? 'pair' : 'worst' } },
        index,
      ).figures as LinePlot[];
      if (!isFlat(plot)) return figure(plot, curveCaption(plot));
      flatRemarks.push(flatRemark(plot));
      return undefined;
    });
  const worst = selected
    ? `The worst-case |ρ| is ${fixed(selected.magnitude, 3)}, between ${rowNoun(array).toLowerCase()}s ${selected.name}${atFrequencyIn(design, shown.array.hertz)}.`
    : '';

  return htmlPage(title, [
    tag('h1', {}, title),
    note(conditionsOf(study, band ? undefined : array.hertz)),
    verdictSection(verdict),
    design.description && tag('p', {}, design.description),
    note(
      `Made on ${day.join('-')} by Antenna Array Correlation ${version}, from ${listed([fileName, ...data.paths], 'and')}.`,
    ),
    note(
      '|ρ| is the magnitude of the complex correlation between two ports, and its square is the envelope correlation coefficient (ECC). MEG is mean effective gain.',
    ),
    section('Correlation', () => {
      const heatmap = exported({ kind: 'heatmap' }, 2);
      return [
        figures(
          selected && figure(heatmap.figures[0], [worst, ...heatmap.notes].join(' ')),
          array.geometry &&
            figure(
              exported({ kind: 'array' }, 2).figures[0],
              selected &&
                `The rings mark ${rowNoun(array).toLowerCase()}s ${selected.name}, the most correlated pair.`,
            ),
          array.feeding &&
            figure(
              exported({ kind: 'feed' }, 2).figures[0],
              'Every figure in this report is for the ports on the right.',
            ),
          curve(first, 2),
          curve(second, 3),
        ),
        flatRemarks.map((remark) => remark && note(remark)),
        selected && [
          tag('h3', {}, `Worst pairs${atFrequencyIn(design, shown.array.hertz)}`),
          table(worstPairsTable(shown, 10)),
        ],
      ];
    }),
    whole.poses &&
      section('Poses', () => {
        const { plots, notes } = posePlots(whole, step(3));
        const all = Object.values(plots);
        return [
          notes.map(note),
          // A flat plot's note still says how many poses pass.
          all
            .filter(isFlat)
            .map((plot) =>
              note([`${plot.y.label} is the same in every pose.`, plot.note].filter(Boolean).join(' ')),
            ),
          figures(all.map((plot) => !isFlat(plot) && figure(plot))),
        ];
      }),
    Boolean(band ?? recordedFrequencies(array) ?? array.network) &&
      section('Over the band', () => {
        const swept = bandPlotSet(study, sweepsOf(study, step(4)), {
          pair: selected?.pair,
          threshold: study.threshold,
        });
        const { rows, notes } = swept.bandwidths;
        const { match: smith } = viewedPlots(swept, { ...PLAIN_VIEW, format: 'smith' }).plots;
        const plots = Object.values(viewedPlots(swept, PLAIN_VIEW).plots) as LinePlot[];
        return [
          table(swept.table),
          rows.length > 0 && [tag('h3', {}, 'Bandwidths'), table(rows)],
          [...notes, ...swept.notes].map(note),
          figures(
            plots.map((plot) => !isFlat(plot) && figure(plot, bandCaption(plot))),
            smith?.kind === 'smith' && figure(smith),
          ),
        ];
      }),
    (data.uses.length > 0 || array.fields?.mixing || array.metal) &&
      section(selected ? 'Patterns of the worst pair' : 'Pattern', () => {
        const pattern = exported({ kind: 'pattern' }, 5);
        return [
          pattern.notes.map(note),
          figures(
            pattern.figures.map((plot) => (plot.kind || !isFlat(plot)) && figure(plot, patternCaption(plot))),
          ),
        ];
      }),
    design.bearings &&
      section('Beam and bearings', () => {
        const { from = -180, to = 180 } = design.bearings!;
        const beam = beamInForm(beamPlotSet(shown, { azimuth: (from + to) / 2 }, step(6)), FLAT_FORMS);
        const plots = Object.entries(beam.plots).filter(
          ([name, plot]) => !beam.empty?.includes(name) && (plot.kind || !isFlat(plot)),
        );
        return [table(beam.table!), beam.notes.map(note), figures(plots.map(([, plot]) => figure(plot)))];
      }),
    section('Performance', () => performance({ ...shown, band }, step(7))),
    section('Findings', () =>
      findings.length === 0
        ? tag('p', {}, 'None.')
        : tag(
            'ul',
            {},
            findings.map(({ line, message, code }) =>
              tag('li', {}, `Line ${line}: ${message} `, tag('code', {}, code)),
            ),
          ),
    ),
    data.paths.length > 0 &&
      section('Files read', () => table([['File', 'What it holds'], ...fileRows(study)], true)),
    section('Design', () => tag('pre', {}, text)),
    note(
      `Azimuth runs from +x towards +y and zenith from +z. The array response is exp(${channel.phaseSign < 0 ? '−' : '+'}j 2π r·u).`,
    ),
  ]);
}

function verdictSection(verdict: Verdict): Child {
  const { checks, passes } = verdict;
  return [
    tag('p', { class: `verdict ${passes ? 'passes' : 'fails'}` }, describeVerdict(verdict)),
    checks.length > 0 && table(checkTable(checks), true),
  ];
}

function performance(study: Study, progress: Progress): Child {
  const metrics = metricsOf(study, {}, progress);
  const { table: rows, notes, plots } = performanceView(metrics);
  return [
    table(rows!),
    notes.map(note),
    figures(
      metrics.eigenvalues.length > 1 && figure(plots.eigenvalues, eigenvalueCaption(metrics)),
      figure(plots.outage, outageCaption(metrics)),
    ),
  ];
}

function fileRows({ data: { uses, network, blocks }, design, array }: Study): string[][] {
  const said = (facts: string[][]): string =>
    facts.map(([heading, value]) => `${heading}: ${value}.`).join(' ');
  return [
    ...[...new Set(uses.map(({ fields }) => fields))].map((fields) => [
      fields.files.map(({ path }) => path).join(', '),
      said(describeFields(fields, array.hertz)),
    ]),
    ...Array.from(blocks, ([step, file]) => [design.feed![step].file!, said(describeNetwork(file))]),
    ...(network
      ? [
          [
            networkUses(design)
              .map(({ file }) => file)
              .join(', '),
            said(describeNetwork(network)),
          ],
        ]
      : []),
  ];
}
