import { greatest } from 'd3-array';
import { bandFrequencies } from '../../core/engine/band';
import { worstPair } from '../../core/engine/correlation/ranking';
import { caveatsOn, recordedFrequencies } from '../../core/model/antennaArray';
import { SPHERE } from '../../core/model/channel';
import { correlate } from '../../core/model/scenario';
import { degrees } from '../../core/numerics/angles';
import { ignoreProgress, type Progress } from '../../core/numerics/progress';
import { dot, norm } from '../../core/numerics/vector';
import { note } from '../../readers/scan/fileError';
import { describeFrequency, frequencyUnit } from '../../text/frequency';
import { fixed, percent, significant } from '../../text/wording';
import type { FindingCode } from '../codes';
import { setKeys } from '../edits/keys';
import { stepOf } from '../files/describe';
import type { DesignData } from '../files/designData';
import type { Finding } from '../finding';
import { axesOf, axisVector } from '../model/mounting';
import { pairName } from '../names';
import { markAt } from '../reading/tree';
import { FILE_AXES } from '../schema/realAntennas';
import type { Source } from '../source';
import { agreementRemarks, fileNameOfUse } from './fileAgreement';
import { uncoveredShare } from './uncoveredShare';

type Use = DesignData['uses'][number];

// Of the power, in the highest harmonics. Below it, displaced dipoles kept ρ within 0.003 even in a narrow
// channel. Between it and ten times as much, they were off by up to 0.03.
const ALIASED = 1e-4;
// How long the mean direction of the power must be for a pattern to count as directional.
const DIRECTIONAL = 0.25;
const MISALIGNED_DEGREES = 50;
const SUSPICIOUS_ECC = 0.5;
const ELEMENT_EXPORT = /(exportfield|element|eep)_\d+\.ffd$/i;
const ROUNDED_ONE = 1.005;
const MOST_OF_A_KIND = 8;

/** What makes the far-field files say less, or something else, than they seem to. */
export function farFieldFindings(source: Source, progress: Progress): Finding[] {
  const { uses } = source.data;
  const distinct = uses.filter((use) => uses.find(({ fields }) => fields === use.fields) === use);
  const ofEach = (find: (source: Source, use: Use) => Finding[], among = distinct): Finding[] => {
    const found: Finding[] = [];
    for (const use of among) {
      progress(0);
      if (found.length < MOST_OF_A_KIND) found.push(...find(source, use));
    }
    return found;
  };
  return [
    ...ofEach(coarseGrid),
    ...ofEach(partialSphere),
    ...ofEach(misalignedBoresight, uses),
    ...ofEach((_, use) =>
      agreementRemarks(source, use).map((remark) => ({ ...remark, span: markAt(source.root, use.at) })),
    ),
    ...ofEach(excessEfficiency, uses),
    ...ofEach(readersNotes),
    ...missingPositions(source, progress),
    ...frequencyNotes(source),
  ];
}

function report({ root }: Source, { at }: Pick<Use, 'at'>, code: FindingCode, message: string): Finding[] {
  return [{ code, severity: code === 'file-note' ? 'info' : 'warning', message, span: markAt(root, at) }];
}

/** Those that the verdict rests on, and the matrix's own. */
function usedFrequencies(source: Source): (number | undefined)[] {
  const { array, band } = source;
  return [array.hertz, ...(band && recordedFrequencies(array) ? bandFrequencies(source) : [])];
}

function coarseGrid(source: Source, use: Use): Finding[] {
  const hertz = greatest(
    usedFrequencies(source).map((at) => [at]),
    ([at]) => use.fields.at(at).pattern.aliasedShare,
  )![0];
  const { pattern, block } = use.fields.at(hertz);
  if (pattern.aliasedShare < ALIASED) return [];
  const [theta, phi] = [block.thetas, block.phis].map(stepOf);
  const at = hertz && use.fields.frequencies.length > 1 ? ` at ${describeFrequency(hertz)}` : '';
  const message = `The ${theta}° × ${phi}° grid of ${fileNameOfUse(use)} is too coarse for this antenna${at}, or the data is noisy: ${significant(100 * pattern.aliasedShare, 2)}% of its power is in the finest detail that the grid can hold. Export it with smaller steps.`;
  return report(source, use, 'coarse-grid', message);
}

function partialSphere(source: Source, use: Use): Finding[] {
  const { pattern } = use.fields.at(source.array.hertz);
  if (!pattern.breaks) return [];
  const { share, isAlike } = uncoveredShare(source, pattern);
  const message = `${fileNameOfUse(use)} covers ${percent(pattern.sums.covered)} of the sphere. The rest counts as no field, and ${isAlike ? '' : 'up to '}${percent(share, share < 0.1 ? 1 : 0)} of the channel's power arrives there. Unless a ground plane shadows it, export the whole sphere.`;
  return report(source, use, 'partial-sphere', message);
}

function misalignedBoresight(source: Source, use: Use): Finding[] {
  const { mounting } = use;
  const { heading } = use.fields.at(source.array.hertz).pattern.sums;
  if (!mounting || norm(heading) < DIRECTIONAL) return [];
  const off = degrees(
    Math.acos(Math.max(-1, Math.min(1, dot(heading, axesOf(mounting).boresight) / norm(heading)))),
  );
  const boresight = greatest(FILE_AXES, (axis) => dot(heading, axisVector(axis)))!;
  if (off < MISALIGNED_DEGREES || boresight === (mounting.boresight ?? '+x')) return [];
  const up = [mounting.up ?? '+z', '+z', '+x'].find((axis) => axis[1] !== boresight[1])!;
  const message = `${fileNameOfUse(use)} radiates mostly towards its ${boresight} axis, ${fixed(off, 0)}° away from the "boresight" ${mounting.boresight ?? '+x'}, so the elements do not face where the design says.`;
  const edits = setKeys(source, use.at.slice(0, -1), { boresight, up });
  const [finding] = report(source, use, 'boresight-mismatch', message);
  return [{ ...finding, fixes: [{ title: `Set "boresight" to "${boresight}" and "up" to "${up}"`, edits }] }];
}

function excessEfficiency(source: Source, use: Use): Finding[] {
  const { data, array } = source;
  const { block, efficiency: inFile = 0 } = use.fields.at(array.hertz);
  const total = use.mounting
    ? inFile
    : (array.efficiencies().run(ignoreProgress)[data.uses.indexOf(use)] ?? 0);
  const [kind, value] =
    total > ROUNDED_ONE ? ['total', total] : ['radiation', block.radiationEfficiency ?? 0];
  if (value <= ROUNDED_ONE) return [];
  const message = `The ${kind} efficiency of ${fileNameOfUse(use)} is ${percent(value, 1)}, which is impossible. A few percent is a solver's error; more is a wrong scale.`;
  return report(source, use, 'efficiency-above-one', message);
}

function readersNotes(source: Source, use: Use): Finding[] {
  const notes = use.fields.files.flatMap(({ file }) => file.notes);
  if (use.fields.at(source.array.hertz).isResampled)
    notes.push(
      note(
        'Its angles do not divide the circle evenly, so local polynomials first put it on a grid that does.',
      ),
    );
  return Array.from(new Map(notes.map(({ message, code }) => [message, code])), ([message, code]) =>
    report(source, use, code, `${fileNameOfUse(use)}: ${message}`),
  ).flat();
}

/** HFSS's element patterns are each about their own origin, and only the index says where that is. */
function missingPositions(source: Source, progress: Progress): Finding[] {
  const { data, labels } = source;
  const isUnplaced = data.uses.length > 0 && data.uses.every(({ port }) => port && !port.origin);
  if (!isUnplaced || !data.uses.every(({ fields }) => fields.files[0].file.format === 'HFSS far-field data'))
    return [];
  const worst = worstPair(correlate({ ...source, channel: SPHERE, roughness: 1e-3 }, progress).matrix);
  const areNamedSo = data.paths.every((path) => ELEMENT_EXPORT.test(path));
  if (!worst || (worst.magnitude ** 2 < SUSPICIOUS_ECC && !areNamedSo)) return [];
  const message = `These files seem to be HFSS element patterns, which leave out each element's position: as they are, ports ${pairName(labels, worst.pair)} have an ECC of ${fixed(worst.magnitude ** 2, 3)} on the sphere. Make the design from their index (exportelement.txt), or give each port its "origin".`;
  return report(source, data.uses[worst.pair[1]], 'missing-positions', message);
}

function frequencyNotes(source: Source): Finding[] {
  const { data } = source;
  const notes: Finding[] = [];
  if (data.guessedUnit) {
    const message = `The frequency in the file names has no unit, and is taken as ${frequencyUnit(data.guessedUnit).symbol}. State "frequency" to confirm or change that.`;
    notes.push(...report(source, data.uses[0], 'file-note', message));
  }
  for (const { note, needsBand } of caveatsOn(source.array, ['correlation'], source.band !== undefined))
    if (needsBand) notes.push(...report(source, { at: ['band'] }, 'file-note', note));
  return notes;
}
