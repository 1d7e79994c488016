/** Returns the value at x and writes the gradient. */
export type Objective = (x: Float64Array, gradient: Float64Array) => number;

const MEMORY = 8;
const SUFFICIENT_DECREASE = 1e-4;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addScaled(target: Float64Array, by: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += by * source[i];
}

/** Limited-memory BFGS with backtracking. It keeps its buffers, since it runs thousands of times. */
export class Lbfgs {
  private readonly moves: Float64Array[];
  private readonly changes: Float64Array[];
  private readonly curvatures = new Float64Array(MEMORY);
  private readonly shares = new Float64Array(MEMORY);
  private readonly gradient: Float64Array;
  private readonly nextGradient: Float64Array;
  private readonly direction: Float64Array;
  private readonly trial: Float64Array;

  constructor(variables: number) {
    const vectors = (count: number): Float64Array[] =>
      Array.from({ length: count }, () => new Float64Array(variables));
    this.moves = vectors(MEMORY);
    this.changes = vectors(MEMORY);
    [this.gradient, this.nextGradient, this.direction, this.trial] = vectors(4);
  }

  /** Improves x in place. No variable moves by more than `maxMove` in one step. */
  minimise(
    objective: Objective,
    x: Float64Array,
    { steps, maxMove, tolerance }: { steps: number; maxMove: number; tolerance: number },
  ): void {
    const { gradient, nextGradient, direction, trial } = this;
    let value = objective(x, gradient);
    let stored = 0;
    for (let step = 0, slowSteps = 0; step < steps && slowSteps < 3; step++) {
      this.findDirection(stored);
      const slope = dot(direction, gradient);
      if (!(slope < 0)) return;
      let longest = 0;
      for (let i = 0; i < x.length; i++) longest = Math.max(longest, Math.abs(direction[i]));
      let length = stored === 0 ? (0.2 * maxMove) / longest : Math.min(1, maxMove / longest);
      let next: number;
      for (let tries = 0; ; tries++, length *= 0.3) {
        if (tries === 14) return;
        for (let i = 0; i < x.length; i++) trial[i] = x[i] + length * direction[i];
        next = objective(trial, nextGradient);
        if (next <= value + SUFFICIENT_DECREASE * length * slope) break;
      }
      const curvature = length * (dot(direction, nextGradient) - slope);
      if (curvature > 0) {
        const slot = stored++ % MEMORY;
        this.curvatures[slot] = curvature;
        for (let i = 0; i < x.length; i++) {
          this.moves[slot][i] = length * direction[i];
          this.changes[slot][i] = nextGradient[i] - gradient[i];
        }
      }
      slowSteps = value - next < tolerance ? slowSteps + 1 : 0;
      value = next;
      x.set(trial);
      gradient.set(nextGradient);
    }
  }

  /** The two-loop recursion. */
  private findDirection(stored: number): void {
    const { moves, changes, curvatures, shares, direction, gradient } = this;
    for (let i = 0; i < direction.length; i++) direction[i] = -gradient[i];
    if (stored === 0) return;
    const oldest = Math.max(0, stored - MEMORY);
    for (let k = stored - 1; k >= oldest; k--) {
      const slot = k % MEMORY;
      shares[slot] = dot(moves[slot], direction) / curvatures[slot];
      addScaled(direction, -shares[slot], changes[slot]);
    }
    const newest = (stored - 1) % MEMORY;
    addScaled(direction, curvatures[newest] / dot(changes[newest], changes[newest]) - 1, direction);
    for (let k = oldest; k < stored; k++) {
      const slot = k % MEMORY;
      addScaled(direction, shares[slot] - dot(changes[slot], direction) / curvatures[slot], moves[slot]);
    }
  }
}
