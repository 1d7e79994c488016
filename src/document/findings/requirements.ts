import type { Progress } from '../../core/numerics/progress';
import { describeFrequency } from '../../text/frequency';
import { overBand } from '../bandStudy';
import { roundLike, setValue } from '../edits/edit';
import { couplingEdits, setKeys } from '../edits/keys';
import { realDipolesFix } from '../edits/realDipoles';
import { withoutFeed } from '../feed/fedScenario';
import { NETWORK_PATH } from '../files/designData';
import type { Finding, Fix, Span } from '../finding';
import { bandsOf } from '../model/bands';
import { elementName } from '../names';
import { markAt } from '../reading/tree';
import { bandGaps, coveredRanges } from '../requirements/coverage';
import { describePoseCount } from '../requirements/overPoses';
import { verdictOf, type Check } from '../requirements/verdict';
import { posedStudy, type Study } from '../study';
import { correlatedPairs, portSpan } from './correlatedPairs';

/** A finding for each requirement that is not met, and for each limit that is met only on an assumption. */
export function requirementFindings(study: Study, progress: Progress): Finding[] {
  const { checks } = verdictOf(study, progress);
  return [
    ...checks.flatMap((check) => (check.passes ? [] : failureOf(study, check, progress))),
    ...optimisticFigures(study, checks),
  ];
}

function failureOf(study: Study, check: Check, progress: Progress): Finding[] {
  const { key, code, name, limit, found, value, ports, poses } = check;
  const at = (span: Span, message: string, fixes?: Fix[]): Finding => ({
    code,
    severity: 'warning',
    message,
    span,
    fixes,
  });
  const span = markAt(study.root, key.split('.'));
  const subject = key === 'bearings' ? 'The ambiguity' : name;
  if (key === 'band') return uncoveredBands(study);
  if (value === null)
    return [
      at(span, `${subject} must be ${limit}, but cannot be checked: ${found}.`, couplingFix(study, check)),
    ];
  if (key === 'threshold' && !poses) return correlatedPairs(study, overBand(study, progress));
  if (key === 'threshold') {
    const worst = posedStudy(study, poses!.worst, progress);
    const [first, ...others] = correlatedPairs(worst, overBand(worst, progress));
    if (first)
      return [{ ...first, message: `${first.message} The limit ${describePoseCount(poses!)}.` }, ...others];
    return [
      at(markAt(study.root, ['poses']), `${name} is ${found}. The limit ${describePoseCount(poses!)}.`),
    ];
  }
  if (key === 'outline')
    return [
      at(
        portSpan(withoutFeed(study), ports[0]),
        `Element ${elementName(withoutFeed(study).labels, ports[0])} is ${check.shown} the outline.`,
      ),
    ];
  if (poses)
    return [
      at(
        span,
        `${subject} is ${found}. The limit of ${limit} ${describePoseCount(poses)}.`,
        relaxingFix(study, check),
      ),
    ];
  const ending = key === 'bearings' ? ' At 1, two bearings cannot be told apart.' : '';
  return [at(span, `${subject} is ${found}, and must be ${limit}.${ending}`, relaxingFix(study, check))];
}

/** Ideal dipoles have no S-parameters until they couple. */
function couplingFix(study: Study, { key }: Check): Fix[] | undefined {
  const edits = key.startsWith('limits.') && !study.array.network && couplingEdits(study);
  return edits
    ? [{ title: 'Add "coupling" between the dipoles, so that it can be checked', edits }]
    : undefined;
}

/** Ports that nothing in the design can change leave only the limit to change. */
function relaxingFix(study: Study, { key, value, margin, bound }: Check): Fix[] | undefined {
  if (study.array.geometry || !key.startsWith('limits.')) return undefined;
  const isFloor = margin === value! - bound;
  const reached = roundLike(value!, value!, 3, isFloor ? Math.floor : Math.ceil);
  if (!(reached >= 0)) return undefined;
  const title = `Relax "${key.split('.')[1]}" to ${reached}, which these ports meet`;
  return [{ title, edits: [setValue(study.root, key.split('.'), reached)], isLastResort: true }];
}

function uncoveredBands(study: Study): Finding[] {
  const { root, design, array } = study;
  const covered = array.frequencies === 'any' ? [] : coveredRanges({ array, band: bandsOf(design)! });
  const written = covered.map(({ name, from, to }) => ({
    ...(name && { name }),
    from: describeFrequency(from),
    to: describeFrequency(to),
  }));
  const narrowing = {
    title: 'Narrow "band" to what the files cover',
    edits: setKeys(study, [], { band: written.length === 1 ? written[0] : written }),
    isLastResort: true,
  };
  const helps = covered.length > 0 && bandGaps({ ...study, band: covered }).length === 0;
  return bandGaps(study).map(({ index, reason }) => ({
    code: 'uncovered-band',
    severity: 'warning',
    message: `The band cannot be checked: ${reason}. Export more frequencies, or narrow the band.`,
    span: markAt(root, index === undefined ? NETWORK_PATH : ['band', index]),
    fixes: helps ? [narrowing] : undefined,
  }));
}

function optimisticFigures(study: Study, checks: Check[]): Finding[] {
  return checks.flatMap(({ key, name, shown, passes, caveats }): Finding[] => {
    const major = caveats.filter(({ isMajor }) => isMajor);
    if (!passes || major.length === 0 || !key.startsWith('limits.')) return [];
    const message = `${name} passes with ${shown}, but that is optimistic. ${major.map(({ note }) => note).join(' ')}`;
    const [span, fix] = [markAt(study.root, key.split('.')), realDipolesFix(study)];
    return [{ code: 'optimistic-figure', severity: 'warning', message, span, fixes: fix && [fix] }];
  });
}
