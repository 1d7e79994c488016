import * as vscode from 'vscode';
import type { PreviewState } from '../../protocol';
import type { Overview } from '../../views/overview';
import { currentText } from '../documents';
import type { Designs } from '../files/designs';
import type { DesignInput } from '../worker/cache';
import type { JobInput } from '../worker/engine';

type Choices = Pick<PreviewState, 'options'> & { baseline: DesignInput | null };

export function curveInput(
  design: DesignInput,
  { options, baseline }: Choices,
  { selected, threshold }: Overview,
): JobInput<'curve'> {
  return { ...options.curve, design, baseline, pair: selected?.pair ?? [0, 0], threshold };
}

export async function performanceInput(
  designs: Designs,
  design: DesignInput,
  { options, baseline }: Choices,
): Promise<JobInput<'performance'>> {
  const { snrDb, outage, transmit } = options;
  const uri = typeof transmit === 'string' ? vscode.Uri.parse(transmit) : undefined;
  const farEnd = uri ? await designs.input(uri, await currentText(uri)) : (transmit as number | null);
  return { design, baseline, snrDb, outage, transmit: farEnd };
}
