import type { Verdict } from '../../src/document/requirements/verdict';
import { atHertz, describeVerdict, headlineOf, resultOf } from '../../src/document/requirements/verdictWords';
import { fixed } from '../../src/text/wording';
import type { Overview } from '../../src/views/overview';
import { element, setLine, setText } from '../dom';
import { store } from './store';

interface Line {
  state: 'passes' | 'fails' | 'undecided';
  text: string;
  /** The frequencies that it covers. */
  coverage?: string;
  tooltip?: string;
}

/** The design's one verdict. A click shows each requirement, and returns the views to the worst case. */
export function verdictLine(): HTMLElement {
  const verdict = element('button', { id: 'verdict', class: 'line', type: 'button' });
  const coverage = element('span', { id: 'coverage', class: 'note line' });
  verdict.addEventListener('click', () =>
    store.choose({ tab: 'pairs', hertz: null, pose: null, selection: null }),
  );
  store.subscribe(() => {
    const line = store.overview && currentLine(store.overview);
    verdict.hidden = !line;
    verdict.className = `line ${line?.state}`;
    setText(verdict, line?.text ?? '');
    verdict.title = line?.tooltip ?? line?.text ?? '';
    setLine(coverage, line?.coverage ? `Checked ${line.coverage}` : '');
  });
  return element('div', { class: 'row spread verdicts', role: 'status' }, verdict, coverage);
}

function currentLine({ worstPairs: [shown], frequency }: Overview): Line {
  const { verdict, isStale } = store;
  if (isStale) return { state: 'undecided', text: 'No verdict: what is shown is out of date' };
  if (verdict && 'reason' in verdict) return { state: 'undecided', text: `No verdict. ${verdict.reason}` };
  if (verdict) return judgedLine(verdict.view);
  const known = shown ? ` · |ρ| ${fixed(shown.magnitude, 3)}${atHertz(frequency?.shown)}` : '';
  return { state: 'undecided', text: `Checking…${known}` };
}

function judgedLine(verdict: Verdict): Line {
  const { passes, checks, coverage } = verdict;
  const rows = checks.map((check) => `${resultOf(check)}: ${check.name}, ${check.limit}. ${check.found}`);
  return {
    state: passes ? 'passes' : 'fails',
    text: headlineOf(verdict),
    coverage,
    tooltip: [describeVerdict(verdict), ...rows].join('\n'),
  };
}
