import { describe, expect, it } from 'vitest';
import { matchOf } from '../../../src/answers/advice/match';
import { optimizeLayoutOf } from '../../../src/answers/advice/optimize';
import { remediesOf } from '../../../src/answers/advice/remedies';
import { bandOf } from '../../../src/answers/band';
import { applyEdits } from '../../../src/document/edits/edit';
import { parsePartValue, preferredValues } from '../../../src/text/partValue';
import { custom, EXAMPLES, reference, sourceOf } from '../../support/designs';
import { KIND_SAMPLES } from '../../support/kinds';

const quietly = () => {};
const WIFI = { from: '2.4 GHz', to: '2.48 GHz' };
const ROUTER = { ...KIND_SAMPLES.sampled, band: WIFI };
const WHIPS = reference('solved.json').cases.find(
  ({ name }) => name === 'five short whips on a ground',
).design;

const matched = (design, options = {}) => matchOf(sourceOf(design), options, quietly);
const lowestInBand = (design, { edits }) =>
  Math.min(...bandOf(sourceOf(applyEdits(sourceOf(design).text, edits)), 21, quietly).totalEfficiency.flat());
const requirement = ({ requirements }, key) => requirements.find((one) => one.key === `limits.${key}`);

describe('match', () => {
  it.each([
    ['the router', EXAMPLES['router.array.json'], 0.6],
    ['the short whips', WHIPS, 0.44],
    ['the short whips over a band', { ...WHIPS, band: { from: '433.05 MHz', to: '434.79 MHz' } }, 0.42],
  ])('raises the lowest efficiency of %s, to the figure that band then gives', (_, design, least) => {
    const { proposal } = matched(design);
    expect(proposal.after.efficiency).toBeGreaterThanOrEqual(least);
    expect(lowestInBand(design, proposal)).toBeCloseTo(proposal.after.efficiency, 9);

    const series = preferredValues(1e-15, 1e-3);
    const counts = [1, 2, 3].map(
      (port) => proposal.design.feed.filter(({ ports }) => ports?.includes(port) ?? true).length,
    );
    expect(Math.max(...counts)).toBeLessThanOrEqual(2);
    for (const step of proposal.design.feed)
      expect(series).toContain(parsePartValue(step.series ?? step.shunt).value);
  });

  it('gives a symmetric array the same parts on each port, and loses more with a lower Q', () => {
    const [good, poor] = [200, 20].map((q) => matched(WHIPS, { q }).proposal);
    expect(poor.design.feed.map(({ q, ports }) => [q, ports])).toEqual([
      [20, undefined],
      [20, undefined],
    ]);
    expect(good.after.efficiency).toBeGreaterThan(poor.after.efficiency + 0.1);
  });

  it('keeps to an isolation that the best match would break', () => {
    const { proposal: free } = matched({ ...WHIPS, limits: { minIsolationDb: 0 } });
    const { proposal: held } = matched({ ...WHIPS, limits: { minIsolationDb: 18 } });
    expect(requirement(free, 'minIsolationDb').after).toBeLessThan(17);
    expect(requirement(held, 'minIsolationDb')).toMatchObject({ passed: true, passes: true });
    expect(held.after.efficiency).toBeGreaterThan(2 * held.before.efficiency);
  });

  it.each([
    ['from files', ROUTER],
    ['from S alone', { ...KIND_SAMPLES.networkOnly, band: WIFI }],
    ['of coupled dipoles', { ...KIND_SAMPLES.coupledDipoles, band: WIFI }],
    [
      'behind a feed that has removed one',
      { ...ROUTER, feed: [{ terminate: 'open', ports: [1] }, { line: '20 mm' }] },
    ],
  ])('meets a return loss that ports %s fail', (_, design) => {
    const { proposal } = matched({ ...design, limits: { minReturnLossDb: 12 } });
    expect(requirement(proposal, 'minReturnLossDb')).toMatchObject({ passed: false, passes: true });
    expect(proposal.design.feed.slice(0, design.feed?.length ?? 0)).toEqual(design.feed ?? []);
  });

  it.each([
    [KIND_SAMPLES.ideal, 'Ideal elements are matched already'],
    [
      { ...KIND_SAMPLES.coupledDipoles, unit: undefined, frequency: undefined },
      'need the design\'s "frequency"',
    ],
    [{ ...ROUTER, array: { ...ROUTER.array, network: undefined } }, 'name it in "network"'],
    [
      { ...KIND_SAMPLES.coupledDipoles, array: custom([0, 0]), coupling: { model: 'dipoles' } },
      'No parts with a Q of 50',
    ],
  ])('proposes nothing, and says why: %#', (design, reason) => {
    expect(matched(design)).toEqual({ summary: expect.stringContaining(reason) });
  });
});

describe('the remedies', () => {
  const remediesFor = (design) => remediesOf(sourceOf(design), {}, quietly).remedies;

  it('include a match for a failing efficiency', () => {
    const [{ title, passes }] = remediesFor({ ...ROUTER, limits: { minEfficiency: 0.58 } });
    expect([title, passes]).toEqual([expect.stringMatching(/^Match with/), true]);
  });

  it('include a bridge for a low isolation, with what it costs in bandwidth', () => {
    const fixed = (position) => ({ position, fixed: true });
    const design = {
      ...KIND_SAMPLES.solved,
      array: custom(fixed([0, 0]), fixed([20, 0])),
      band: WIFI,
      limits: { minIsolationDb: 15 },
    };
    const bridge = remediesFor(design).find(({ title }) =>
      title.startsWith('Decouple ports 1 and 2 with a bridge'),
    );
    expect(requirement(bridge, 'minIsolationDb')).toMatchObject({ passed: false, passes: true });
    expect(bridge.notes.join(' ')).toMatch(/bandwidth/);
  });
});

it('the optimiser says why it cannot move sub-arrays', () => {
  expect(() =>
    optimizeLayoutOf(sourceOf(EXAMPLES['massive-mimo-panel.array.json']), { maxRadius: 300 }, quietly),
  ).toThrow('Sub-arrays need their rows');
});

describe('a match says', () => {
  it('which parts each port gets, where they differ', () => {
    const { notes, design } = matched(ROUTER).proposal;
    for (const port of [1, 2, 3]) {
      const own = design.feed.filter(({ ports }) => ports?.includes(port) ?? true);
      const note = notes.find((one) => one.startsWith(`Port ${port} `)) ?? '';
      expect(note.match(/[\d.]+ [np][HF]/g) ?? []).toEqual(own.map(({ series, shunt }) => series ?? shunt));
    }
  });

  it('that it is for one frequency, and that earlier parts stay', () => {
    const remarks = (design) =>
      matched(design)
        .proposal.notes.join(' ')
        .match(/MHz alone|come after/g);
    expect(remarks({ ...WHIPS, feed: [{ series: '20 nH' }] })).toEqual(['come after', 'MHz alone']);
    expect(remarks(ROUTER)).toBeNull();
  });
});
