import * as vscode from 'vscode';
import type { PreviewState } from '../../protocol';
import type { Overview } from '../../views/overview';
import { currentText } from '../documents';
import type { Designs } from '../files/designs';
import type { DesignInput } from '../worker/cache';
import type { JobInput } from '../worker/engine';

type Choices = Pick<PreviewState, 'options'> & { baseline: DesignInput | null };

export async function performanceInput(
  designs: Designs,
  design: DesignInput,
  { options, baseline }: Choices,
): Promise<JobInput<'performance'>> {
  const { snrDb, outage, transmit, hertz } = options;
  const uri = typeof transmit === 'string' ? vscode.Uri.parse(transmit) : undefined;
  const farEnd = uri ? await designs.input(uri, await currentText(uri)) : (transmit as number | null);
  return { design, baseline, snrDb, outage, hertz, transmit: farEnd };
}

/** A baseline is shown in its own pose of the same number, or as it is drawn if it has none. */
export const inShownPose = (design: DesignInput, { pose }: Overview): DesignInput =>
  pose ? { ...design, pose: pose.index } : design;
