import { chosenBoundary } from '../../answers/advice/constraints';
import { briefEffects, effectsLine, effectsTable, type Change } from '../../answers/advice/effects';
import { isAboutMatch, matchOf, matchSeconds, whyNoMatch } from '../../answers/advice/match';
import { optimizeLayoutOf, type FullLayout } from '../../answers/advice/optimize';
import type { ProposedEdit } from '../../answers/advice/proposal';
import { remediesOf, type Remedies } from '../../answers/advice/remedies';
import { smallestSizeOf, type SizeAnswer } from '../../answers/advice/size';
import type { MatchOptions, OptimizeOptions } from '../../answers/types';
import { planWorstInBand } from '../../core/analysis/search/bandCase';
import { requireGeometry } from '../../core/model/antennaArray';
import type { Progress } from '../../core/numerics/progress';
import { AXES, dot, type Vector } from '../../core/numerics/vector';
import { roundLike } from '../../document/edits/edit';
import { relayoutEdits } from '../../document/edits/layout';
import { scenarioOf } from '../../document/feed/fedScenario';
import type { Fix } from '../../document/finding';
import { uprightPositions } from '../../document/model/customArray';
import { boundaryOf, drawnBoundary, inPlane, planeOfDesign } from '../../document/model/outline';
import type { CustomArray } from '../../document/model/sites';
import { defaultBoundary } from '../../document/model/standingPlate';
import { verdictOf } from '../../document/requirements/verdict';
import type { Advice, Layouts, ShownOffer } from '../../protocol';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { drawingSceneOf } from '../../views/drawing/scene';
import { cachedSource, cachedStudy, type DesignInput } from './cache';

export interface Offer extends Fix, ShownOffer {
  /** For a menu. */
  brief: string;
}

export interface SizeOffer extends Omit<SizeAnswer, 'fix'> {
  fix?: Offer;
}

export interface RemedyOffers {
  summary: string;
  offers: Offer[];
}

export interface LayoutOffer extends RemedyOffers {
  layouts?: Layouts;
  otherRemedies?: Advice['otherRemedies'];
}

interface AdviceInput {
  design: DesignInput;
  anyAzimuth?: boolean;
}

// Above this, the smallest size is searched for on request only.
const HINT_SECONDS = 0.05;
const MATCH_HINT_SECONDS = 2;
const MOST_HINTS = 3;

const offerOf = (proposal: Change & Pick<ProposedEdit, 'title' | 'edits' | 'notes' | 'passes'>): Offer => ({
  title: proposal.title,
  edits: proposal.edits,
  effects: effectsLine(proposal),
  table: effectsTable(proposal),
  brief: briefEffects(proposal),
  notes: proposal.notes.join(' '),
  passes: proposal.passes,
});

export function size(
  { design, anyAzimuth }: AdviceInput,
  progress: Progress,
  tell?: (best: SizeOffer) => void,
): SizeOffer {
  const offered = (answer: SizeAnswer): SizeOffer => ({ ...answer, fix: answer.fix && offerOf(answer.fix) });
  const request = { anyAzimuth, defaultThreshold: design.defaultThreshold };
  return offered(smallestSizeOf(cachedSource(design), request, progress, (best) => tell?.(offered(best))));
}

/** Edits that are offered as quick fixes. `size` is absent for an array that has none. */
export interface Hints {
  size?: SizeOffer;
  remedies: Offer[];
}

/** A match where that fails, the smallest size and, unless one of those passes, the remedies that do. */
export function hints(input: AdviceInput, progress: Progress, tell: (best: Hints) => void): Hints {
  const source = cachedSource(input.design);
  const matches = matchHints(input, progress);
  tell({ remedies: matches });
  if (planWorstInBand(source, false).seconds > HINT_SECONDS) return { remedies: matches };
  if (!source.array.geometry && matches.some(({ passes }) => passes)) return { remedies: matches };
  const smallest =
    source.array.geometry &&
    size(input, progress, (best) => best.fix && tell({ size: best, remedies: matches }));
  const hintsOf = ({ offers }: Pick<RemedyOffers, 'offers'>): Hints => {
    const others = offers.filter(({ passes, title }) => passes && title !== matches.at(0)?.title);
    return { size: smallest, remedies: [...others.slice(0, MOST_HINTS), ...matches] };
  };
  if (smallest?.fix?.passes) return hintsOf({ offers: [] });
  tell(hintsOf({ offers: [] }));
  return hintsOf(remedies(input, progress, (best) => tell(hintsOf(best))));
}

function matchHints(input: AdviceInput, progress: Progress): Offer[] {
  const study = cachedStudy(input.design, progress);
  const fails = verdictOf(study, progress).checks.some((check) => !check.passes && isAboutMatch(check));
  return fails && !whyNoMatch(study) && matchSeconds(study) < MATCH_HINT_SECONDS
    ? match(input, progress).offers
    : [];
}

export function remedies(
  { design, anyAzimuth }: AdviceInput,
  progress: Progress,
  tell: (best: RemedyOffers) => void,
): RemedyOffers {
  const offered = (found: Remedies): RemedyOffers => ({
    summary: found.summary,
    offers: found.remedies.map(offerOf),
  });
  const request = { anyAzimuth, defaultThreshold: design.defaultThreshold };
  return offered(remediesOf(cachedSource(design), request, progress, (best) => tell(offered(best))));
}

export function match({ design, q }: AdviceInput & MatchOptions, progress: Progress): RemedyOffers {
  const { proposal, summary } = matchOf(
    cachedSource(design),
    { q, defaultThreshold: design.defaultThreshold },
    progress,
  );
  return { summary, offers: proposal ? [offerOf(proposal)] : [] };
}

export interface Suggestions {
  maxRadius: number;
  /** The corners of the sites' bounding box: left, bottom, right, top. */
  box: number[];
  /** "x,y" */
  axes: string;
  minSpacing: number;
  unit: string;
  /** What bounds the layout already, so that there is no need to ask. */
  boundedBy: 'outline' | 'plate' | undefined;
}

/** The room that the sites take now and a quarter wavelength, in the design's unit. */
export function suggestConstraints({ design }: AdviceInput): Suggestions {
  const source = cachedSource(design);
  requireGeometry(source.array);
  const plane = planeOfDesign(source);
  const points = uprightPositions(source).map((site) => inPlane(plane, site));
  const inUnit = (wavelengths: number): number => {
    const length = Math.abs(wavelengths) / wavelengthsPerUnit(source.design);
    return Math.sign(wavelengths) * roundLike(length * (1 - 1e-9), length, 3, Math.ceil) || 0;
  };
  const nameOf = (direction: Vector, other: string): string =>
    Object.entries(AXES).find(([, axis]) => dot(axis, direction) > 1 - 1e-9)?.[0] ?? other;
  return {
    maxRadius: inUnit(Math.max(...points.map((point) => Math.hypot(...point))) || 1),
    box: [Math.min, Math.max].flatMap((end) =>
      [0, 1].map((axis) => inUnit(end(...points.map((point) => point[axis])))),
    ),
    axes: `${nameOf(plane.across, 'across')},${nameOf(plane.up, 'up')}`,
    minSpacing: source.design.outline?.minSpacing ?? inUnit(0.25),
    boundedBy: boundaryOf(source) ? 'outline' : defaultBoundary(source) && 'plate',
    unit: unitSymbol(source.design),
  };
}

export function optimize(
  { design: input, options }: { design: DesignInput; options: OptimizeOptions },
  progress: Progress,
  tell: (best: LayoutOffer) => void,
): LayoutOffer {
  const source = cachedSource(input);
  function offered(result: FullLayout): LayoutOffer {
    const { summary } = result;
    const otherRemedies = result.passes ? undefined : { anyAzimuth: options.anyAzimuth };
    if (!result.moved) return { summary, otherRemedies, offers: [] };
    const array = result.design.array as CustomArray;
    const design = { ...source.design, array };
    const layouts: Layouts = {
      before: { scene: drawingSceneOf(source), worst: result.before },
      after: { scene: drawingSceneOf({ design, ...scenarioOf(design, source.data) }), worst: result.after },
      outline: drawnBoundary(source, chosenBoundary(source, options)),
    };
    const { change, passes } = result;
    const edits = relayoutEdits(source, array);
    const offer = offerOf({ ...change, title: 'Move the elements', edits, passes, notes: [] });
    return { summary, otherRemedies, layouts, offers: [offer] };
  }
  const request = { ...options, defaultThreshold: input.defaultThreshold };
  return offered(optimizeLayoutOf(source, request, progress, (best) => tell(offered(best))));
}
