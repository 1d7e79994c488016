import { element, setText } from '../dom';
import { act, onMessage, send } from '../host';
import { retryButton } from '../parts/failure';
import { button } from '../toolkit';
import { store } from './store';

/** The reason why the picture is out of date, and the progress of long work. They float above the sliders, so nothing jumps. */
export function notices(): HTMLElement {
  const message = element('span');
  const action = element('span', { class: 'row' });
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
    const reveal = (): void => send({ type: 'reveal', target: { line: line!, column } });
    action.replaceChildren(
      ...(line ? [button('Show', 'Go to this place in the text', reveal)] : []),
      ...(!line || found.code === 'too-much-work' ? [retryButton(found.code)] : []),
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
  return element('div', { id: 'notices' }, element('div', {}, problem, busy));
}
