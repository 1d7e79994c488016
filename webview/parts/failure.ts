import type { Outcome } from '../../src/protocol';
import { element, setText } from '../dom';
import { act, onMessage } from '../host';
import { button } from '../toolkit';

export function retryButton(code?: string): HTMLElement {
  return code === 'too-much-work'
    ? button('Compute anyway', 'Lift the work limit for this design until it is closed', act('allowLong'))
    : button('Try again', 'Read and compute this again', act('retry'));
}

/** Shows `content` once a view has arrived, and the reason in its place when one cannot be had. */
export function slowView<View>(
  content: HTMLElement,
  show: (view: View) => void,
): { root: HTMLElement; receive(outcome: Outcome<View>): void } {
  const reason = element('p');
  const failure = element('div', { class: 'failure', hidden: '' });
  content.hidden = true;
  onMessage('clear', () => (content.hidden = failure.hidden = true));
  return {
    root: element('div', { class: 'slow' }, failure, content),
    receive(outcome) {
      failure.hidden = 'view' in outcome;
      content.hidden = !failure.hidden;
      if ('view' in outcome) return show(outcome.view);
      setText(reason, outcome.reason);

      failure.replaceChildren(
        reason,
        ...(outcome.code === 'not-applicable' ? [] : [retryButton(outcome.code)]),
      );
    },
  };
}
