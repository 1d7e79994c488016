import type { FileAxes } from '../../core/model/patterns/sampled/mounted';
import { cross, distance, ORIGIN, subtract, type Vector } from '../../core/numerics/vector';
import type { Frame } from '../../readers/farField/farFieldFile';
import type { DesignData } from './designData';
import { isSameFrame } from './portFields';

/** The model's +x and +z in a file's own coordinates. Undefined where those are the model's. */
export function modelAxesIn(frame: Frame | undefined): FileAxes | undefined {
  if (!frame || isSameFrame({ ...frame, origin: ORIGIN }, undefined)) return undefined;
  const axes = [frame.x, cross(frame.z, frame.x), frame.z];
  const [boresight, up] = [0, 2].map((part): Vector => [axes[0][part], axes[1][part], axes[2][part]]);
  return { boresight, up };
}

/**
 * In metres, where each port's file has its phase origin, if the design gives the port none and it is not the common
 * one. That is the first such file's, so that an `origin` which was written relative to it still holds.
 */
export function fileOffsets({ uses }: DesignData): (Vector | undefined)[] {
  const origins = uses.map(({ port, fields }) =>
    port?.origin || fields.frequencies.length === 0 ? undefined : fields.frame?.origin,
  );
  const common = origins.find(Boolean);
  return origins.map((origin) =>
    origin && distance(origin, common!) >= 1e-7 ? subtract(origin, common!) : undefined,
  );
}
