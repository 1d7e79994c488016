import type { Outcome } from '../../src/protocol';
import { element, setText } from '../dom';
import { onMessage, send } from '../host';
import { button } from '../toolkit';
import { act, store } from './store';

/** The reason why the picture is out of date, and the progress of long work. They float, so nothing jumps. */
export function notices(): HTMLElement {
  const message = element('span');
  const action = element('span');
  const problem = element(
    'div',
    { id: 'problem', class: 'notice', role: 'alert', hidden: '' },
    message,
    action,
  );
  onMessage('problem', ({ problem: found }) => {
    problem.hidden = !found;
    document.body.classList.toggle('stale', Boolean(found));
    if (!found) return;
    const { line, column = 1 } = found;
    setText(
      message,
      `${store.overview ? 'Out of date. ' : ''}${line ? `Line ${line}: ` : ''}${found.message}`,
    );
    action.replaceChildren(
      line
        ? button('Show', 'Go to this place in the text', () =>
            send({ type: 'reveal', target: { line, column } }),
          )
        : button('Try again', 'Read and compute the design again', act('retry')),
    );
  });

  const activity = element('span');
  const bar = element('progress', { max: '1', 'aria-label': 'Progress' });
  const busy = element(
    'div',
    { id: 'busy', class: 'notice', hidden: '' },
    activity,
    bar,
    button('Cancel', 'Stop this computation', act('cancel')),
  );
  onMessage('busy', ({ busy: work }) => {
    busy.hidden = !work;
    document.body.classList.toggle('computing', work?.isMatrix ?? false);
    setText(activity, work?.activity ?? '');
    bar.value = work?.fraction ?? 0;
  });
  return element('div', { id: 'notices' }, problem, busy);
}

/** Shows `content` once a view has arrived, and the reason in its place when one cannot be had. */
export function slowView<View>(
  content: HTMLElement,
  show: (view: View) => void,
): { root: HTMLElement; receive(outcome: Outcome<View>): void } {
  const reason = element('span');
  const failure = element(
    'p',
    { class: 'row note', hidden: '' },
    reason,
    button('Try again', 'Compute this again', act('retry')),
  );
  content.hidden = true;
  onMessage('clear', () => (content.hidden = failure.hidden = true));
  return {
    root: element('div', {}, failure, content),
    receive(outcome) {
      failure.hidden = 'view' in outcome;
      content.hidden = !failure.hidden;
      if ('view' in outcome) show(outcome.view);
      else setText(reason, outcome.reason);
    },
  };
}
