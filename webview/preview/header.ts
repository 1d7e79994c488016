import { describeFrequency } from '../../src/text/frequency';
import { counted, fixed } from '../../src/text/wording';
import type { Overview } from '../../src/views/overview';
import type { Verdict } from '../../src/views/verdict';
import { element, setLine, setText } from '../dom';
import { act, onMessage } from '../host';
import { button, iconButton } from '../toolkit';
import { store } from './store';

/** Three lines that never scroll away, and never change their height. */
export function header(): HTMLElement {
  const title = element('h1', { class: 'line' });
  const summary = element('p', { id: 'summary', class: 'note line' });
  const advice = element(
    'span',
    { class: 'icons' },
    button('Try remedies', 'Compute which changes lower the worst |ρ|', act('remedies'), 'icon'),
    button(
      'Smallest size',
      'Find the smallest size at which every pair meets the threshold',
      act('size'),
      'icon',
    ),
    button('Optimize layout', 'Move the elements to minimise the worst |ρ|', act('optimize'), 'icon'),
  );
  const fixedPorts = element('span', { class: 'note line' });
  store.subscribe(() => {
    const { overview, fileName } = store;
    setLine(title, overview?.name || fileName);
    setLine(summary, overview?.summary ?? '');
    advice.hidden = !overview?.selected || !overview.hasSize;
    fixedPorts.hidden = overview?.hasSize ?? true;
    setLine(
      fixedPorts,
      overview?.isFromS
        ? 'ρ from S assumes no loss and a uniform sphere.'
        : 'These ports have no size: their positions are in their files.',
    );
  });
  return element(
    'header',
    {},
    element('div', { class: 'row heading' }, title, summary),
    verdictLine(),
    element(
      'div',
      { class: 'row spread' },
      element('span', { class: 'row mending' }, advice, fixedPorts),
      baseline(),
    ),
  );
}

/** The matrix in view is the verdict, unless there is a band or another frequency is shown. */
function verdictLine(): HTMLElement {
  const pairs = element('span', { id: 'verdict', class: 'line' });
  const limits = element('button', { id: 'limits', class: 'line', type: 'button' });
  limits.addEventListener('click', () => store.choose({ tab: 'pairs' }));
  let verdict: Verdict | undefined;
  let reason = '';
  let isPending = false;

  function draw(): void {
    const { overview } = store;
    pairs.hidden = !overview?.selected;
    limits.hidden = true;
    if (!overview) return;
    const { hasBand, hasChecks, frequency, worstPairs, overThreshold } = overview;
    const needsVerdict = hasBand || frequency?.shown !== frequency?.own;
    if (needsVerdict && verdict?.worst)
      showPairs(
        overview,
        verdict.worst.magnitude,
        verdict.overThreshold,
        verdict.worst.hertz ?? frequency?.own,
      );
    else if (worstPairs.length > 0)
      showPairs(
        overview,
        worstPairs[0].magnitude,
        overThreshold,
        needsVerdict ? frequency?.shown : undefined,
      );
    pairs.classList.toggle('pending', needsVerdict && (isPending || !verdict));
    if (!hasChecks) return;
    const checks = verdict?.checks.slice(verdict.worst ? 1 : 0) ?? [];
    const broken = checks.filter(({ passes }) => !passes);
    const [first] = broken;
    limits.hidden = checks.length === 0 && !reason;
    limits.className = `line ${first || reason ? 'fails' : 'passes'}${isPending ? ' pending' : ''}`;
    const failure =
      broken.length > 1
        ? `${broken.length} limits not met`
        : first && `${first.measure} ${first.isKnown ? 'fails' : 'not known'}`;
    setText(limits, reason ? 'Not checked' : (failure ?? `${counted(checks.length, 'limit')} met`));
    limits.title =
      reason || checks.map(({ measure, limit, found }) => `${measure}, ${limit}: ${found}`).join('\n');
  }

  function showPairs(
    { threshold, withoutPower }: Overview,
    worst: number,
    over: number,
    hertz?: number,
  ): void {
    const parts = [
      `Worst |ρ| ${fixed(worst, 3)}${hertz ? ` at ${describeFrequency(hertz, 5)}` : ''}`,
      over > 0 ? `${counted(over, 'pair')} > ${threshold}` : `all pairs ≤ ${threshold}`,
      ...(withoutPower > 0 ? [`${withoutPower} without power`] : []),
    ];
    setLine(pairs, parts.join(' · '));
    pairs.className = `line ${over + withoutPower > 0 ? 'fails' : 'passes'}`;
  }

  onMessage('picture', ({ hasVerdict }) => {
    isPending = !hasVerdict;
    draw();
  });
  onMessage('verdict', ({ outcome }) => {
    [verdict, reason] = 'view' in outcome ? [outcome.view, ''] : [undefined, outcome.reason];
    isPending = false;
    draw();
  });
  onMessage('clear', () => {
    [verdict, reason] = [undefined, ''];
    draw();
  });
  return element('div', { class: 'row spread verdicts', role: 'status' }, pairs, limits);
}

function baseline(): HTMLElement {
  const text = element('span', { id: 'baseline', class: 'note line', role: 'status' });
  const pin = button('Pin as baseline', 'Keep this design, to compare later edits with', act('pin'), 'icon');
  const unpin = iconButton('close', 'Unpin the baseline', act('pin'));
  store.subscribe(() => {
    const isPinned = store.state.baseline !== null;
    pin.hidden = isPinned || !store.overview;
    text.hidden = unpin.hidden = !isPinned;
  });
  onMessage('baseline', ({ outcome }) => {
    if ('reason' in outcome) return setLine(text, `Baseline: ${outcome.reason}`);
    const { view } = outcome;
    setText(text, view ? `Baseline ${fixed(view.worst, 3)} · ${view.differences || 'same design'}` : '');
    text.title = view
      ? `The baseline's worst |ρ| is ${fixed(view.worst, 3)}, with ${counted(view.overThreshold, 'pair')} above its threshold. Since then: ${view.differences || 'no key differs'}.`
      : '';
  });
  return element('span', { class: 'row comparing' }, text, unpin, pin);
}
