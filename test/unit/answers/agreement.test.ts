import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { optimizeLayoutOf } from '../../../src/answers/advice/optimize';
import { remediesOf } from '../../../src/answers/advice/remedies';
import { smallestSizeOf } from '../../../src/answers/advice/size';
import { applyEdits } from '../../../src/document/edits/edit';
import { checkText } from '../../../src/document/findings';
import { headlineOf } from '../../../src/document/requirements/verdictWords';
import { filesIn } from '../../../src/node/folder';
import { reportHtml } from '../../../src/writers/report/report';
import { sourceOf, studyFor, textOf } from '../../support/designs';
import { drawnDesigns, FAILING_CODES, KINDS } from '../../support/drawnDesigns';

const ADVISED = { seed: 21, numRuns: 8 };

const quietly = () => {};
const check = (text) => checkText(text, { files: filesIn('examples') });

/** By the findings alone, so that it is not the verdict that is compared with itself. */
const passesCheck = (text) =>
  !check(text).findings.some(({ code, severity }) => severity === 'error' || FAILING_CODES.includes(code));

function proposalsFor(text) {
  const source = sourceOf(text);
  const edits = [
    ...remediesOf(source, {}, quietly).remedies,
    source.array.geometry && smallestSizeOf(source, {}, quietly).fix,
  ].filter(Boolean);
  const layout = source.design.outline && optimizeLayoutOf(source, {}, quietly);
  return [
    ...edits.map((proposal) => ({ ...proposal, text: applyEdits(text, proposal.edits) })),
    ...(layout ? [{ ...layout, text: textOf(layout.design) }] : []),
  ];
}

it('the designs that get advice use every key that can change a verdict', () => {
  const texts = Object.keys(KINDS)
    .flatMap((kind) => fc.sample(drawnDesigns(kind), ADVISED))
    .map(textOf)
    .join();
  for (const key of 'band outline fixed bearings feed poses coverage roll direct scale SCME-UMa perSolidAngle'.split(
    ' ',
  ))
    expect(texts).toContain(`"${key}"`);
});

describe.each(Object.keys(KINDS))('for %s', (kind) => {
  it('the header, check and the report agree', () => {
    const seen = new Set();
    for (const [index, design] of fc.sample(drawnDesigns(kind), { seed: 20, numRuns: 20 }).entries()) {
      if (index >= 5 && seen.size === 2) break;
      const text = textOf(design);
      const [passes, { verdict }] = [passesCheck(text), check(text)];
      expect([verdict.passes, headlineOf(verdict).slice(0, 4)], text).toEqual([
        passes,
        passes ? 'Pass' : 'Fail',
      ]);
      // A report draws every plot, so one is made for the first pass and one for the first failure.
      if (!seen.has(passes))
        expect(reportHtml(studyFor(text), 'a', quietly), text).toContain(
          `class="verdict ${passes ? 'passes' : 'fails'}"`,
        );
      seen.add(passes);
    }
    expect(seen.size).toBe(2);
  });

  it('a proposal passes when check does, and says first what it breaks', () => {
    for (const design of fc.sample(drawnDesigns(kind), ADVISED)) {
      const text = textOf(design);
      const stated = check(text).verdict.checks;
      for (const { text: edited, passes, requirements, notes } of proposalsFor(text)) {
        const about = `${text}\n${edited}`;
        expect(passes, about).toBe(passesCheck(edited));
        const after = check(edited);
        expect(
          after.findings.map(({ code }) => code),
          about,
        ).not.toContain('overlapping-dipoles');
        expect(
          requirements.map(({ key, before, after }) => [key, before, after]),
          about,
        ).toEqual(stated.map(({ key, value }, i) => [key, value, after.verdict.checks[i].value]));
        const breaks = stated.some((was, i) => was.passes && !after.verdict.checks[i].passes);
        expect(notes[0].startsWith('It breaks'), about).toBe(breaks);
      }
    }
  });
});
