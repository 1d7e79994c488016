import { mixed } from '../../engine/coupling/coupling';
import type { Model } from '../../model/model';
import type { Progress } from '../../numerics/progress';

function transposed(vectors: Float64Array[]): Float64Array[] {
  const [count, width] = [vectors[0].length / 2, 2 * vectors.length];
  const memory = new Float64Array(count * width);
  vectors.forEach((vector, k) => {
    for (let m = 0; m < count; m++) {
      memory[m * width + 2 * k] = vector[2 * m];
      memory[m * width + 2 * k + 1] = vector[2 * m + 1];
    }
  });
  return Array.from({ length: count }, (_, m) => memory.subarray(m * width, (m + 1) * width));
}

/** What the loads see of each open-circuit response. Without coupling, the same. */
export function coupledResponses(
  model: Model,
  responses: Float64Array[],
  progress?: Progress,
): Float64Array[] {
  return model.coupling ? transposed(mixed(model, transposed(responses), progress)) : responses;
}
