import * as vscode from 'vscode';
import type { PreviewState } from '../../protocol';
import type { Overview } from '../../views/overview';
import { currentText } from '../documents';
import type { JobInput } from '../worker/engine';

type Choices = Pick<PreviewState, 'options' | 'baseline'>;

export function curveInput(
  text: string,
  { options, baseline }: Choices,
  { selected, threshold }: Overview,
): JobInput<'curve'> {
  return { ...options.curve, text, baseline, pair: selected?.pair ?? [0, 0], threshold };
}

export async function performanceInput(
  text: string,
  { options, baseline }: Choices,
): Promise<JobInput<'performance'>> {
  const { snrDb, outage, transmit } = options;
  const farEnd = typeof transmit === 'string' ? await currentText(vscode.Uri.parse(transmit)) : transmit;
  return { text, baseline, snrDb, outage, transmit: farEnd };
}
