import type { Rays } from '../../model/distributions';
import { TWO_PI } from '../../numerics/angles';
import { discreteGauss } from '../../numerics/discreteGauss';
import { emptyRule, gaussLegendre, type Rule } from '../../numerics/gaussLegendre';
import { DensityAxis, type Axis, type Interval } from './axis';

/** A stretch on which the element patterns are smooth, and their product varies at `rate` per radian. */
export interface Stretch extends Interval {
  rate: number;
}

export interface Integrand {
  /** The absolute error allowed, for an integrand of at most 1. */
  tolerance: number;
  /** The fastest change of phase per radian between two absolute angles. */
  rate(from: number, to: number): number;
  /** Splits the support where the patterns need it. Absent when they are smooth everywhere. */
  stretches?(axis: DensityAxis, support: Interval): Stretch[];
  /** `rate` holds everywhere, so a few nodes can stand for many rays. */
  mayThinRays?: boolean;
}

/** A rule that knows its size before it is built. Its nodes are absolute angles. */
export interface PlannedRule {
  count: number;
  build(): Rule;
}

// Half a panel spans at most this much phase, which keeps Gauss-Legendre orders near 100.
const MAX_PANEL_PHASE = 160;
const STRIP_FACTORS = [0.3, 0.45, 0.6, 0.75, 0.9, 1, 1.2, 1.6];
const ELLIPSES = [0.2, 0.3, 0.42, 0.6, 0.85, 1.2, 1.7, 2.4, 3.6, 6].map((log) => ({
  log,
  major: Math.cosh(log),
  minor: Math.sinh(log),
  logFactor: Math.log(64 / 15 / (1 - Math.exp(-2 * log))),
}));

/** The fewest nodes that provably integrate the density times such an integrand. */
export function planRule(axis: Axis, bare: Integrand): PlannedRule {
  if (!(axis instanceof DensityAxis)) return rayRule(axis, bare);
  const integrand = axis.density.perSolidAngle ? timesSine(bare) : bare;
  const depth = Math.max(2, -Math.log(integrand.tolerance));
  const support = axis.support(depth);
  const { cusp, periodic, logDensity, reach } = axis.density;
  if (!cusp && !integrand.stretches) {
    const end = reach(depth);
    const fadesOut = end <= Math.min(-support.from, support.to) && logDensity(end, 0) <= 1e-6 - depth;
    if (periodic || fadesOut) return equalSteps(axis, support, integrand, depth);
  }
  const stretches = integrand.stretches?.(axis, support) ?? [{ ...support, rate: 0 }];
  return gaussPanels(axis, cusp ? stretches.flatMap(splitAtMean) : stretches, integrand, depth);
}

// Nearer to the number of rays, the recurrence loses digits and little is saved.
const MOST_THINNED_SHARE = 0.8;

/** A Gauss rule errs by twice what the best polynomial does, which is 2 M / ((ρ − 1) ρ^(2n − 1)) on the Bernstein ellipse ρ. */
function rayRule({ mean, offsets }: Rays, { mayThinRays, rate, tolerance }: Integrand): PlannedRule {
  const half = mayThinRays ? Math.max(...offsets.map(Math.abs)) : 0;
  const orderOn = ({ log, major, minor }: (typeof ELLIPSES)[number]): number => {
    const size = rate(mean - half * major, mean + half * major) * Math.sinh(half * minor);
    return Math.max(1, Math.ceil((size + Math.log(4 / (1 - Math.exp(-log)) / tolerance)) / (2 * log)));
  };
  const order = half > 0 ? Math.min(...ELLIPSES.map(orderOn)) : Infinity;
  const isThinned = order <= MOST_THINNED_SHARE * offsets.length;
  return {
    count: isThinned ? order : offsets.length,
    build() {
      const { nodes, weights } = isThinned
        ? discreteGauss(offsets, order)
        : { nodes: offsets, weights: offsets.map(() => 1 / offsets.length) };
      return { nodes: nodes.map((offset) => mean + offset), weights };
    },
  };
}

/** The sine is one more harmonic. Near a pole it also lifts the tails, by up to their length in widths. */
function timesSine(integrand: Integrand): Integrand {
  return {
    ...integrand,
    tolerance: integrand.tolerance / 50,
    rate: (from, to) => integrand.rate(from, to) + 1,
  };
}

/**
 * With no ends to speak of, equal steps err only by aliasing. Moving the path a distance y off the real
 * axis bounds the alias at frequency ω by 2 exp(rate · sinh y + logDensity(0, y) − ω y).
 */
function equalSteps(
  axis: DensityAxis,
  { from, to }: Interval,
  integrand: Integrand,
  depth: number,
): PlannedRule {
  const rate = integrand.rate(axis.mean + from, axis.mean + to);
  const nearBest = Math.min(to, Math.cbrt((3 * depth) / rate));
  let frequency = Infinity;
  for (const factor of STRIP_FACTORS) {
    const y = nearBest * factor;
    const bound = rate * Math.sinh(y) + axis.density.logDensity(0, y) + Math.LN2;
    frequency = Math.min(frequency, (bound + depth) / y);
  }
  const count = Math.ceil(((to - from) * frequency) / TWO_PI);
  const step = (to - from) / count;
  return {
    count,
    build() {
      const rule = emptyRule(count);
      for (let i = 0; i < count; i++) {
        const offset = from + (i + 0.5) * step;
        rule.nodes[i] = axis.mean + offset;
        rule.weights[i] = step * axis.powerAt(offset);
      }
      return rule;
    },
  };
}

function splitAtMean(stretch: Stretch): Stretch[] {
  return stretch.from < 0 && stretch.to > 0
    ? [
        { ...stretch, to: 0 },
        { ...stretch, from: 0 },
      ]
    : [stretch];
}

function gaussPanels(
  axis: DensityAxis,
  stretches: Stretch[],
  integrand: Integrand,
  depth: number,
): PlannedRule {
  const runs = stretches.map(({ from, to, rate: patternRate }) => {
    const rateWithin = (margin: number): number =>
      patternRate + integrand.rate(axis.mean + from - margin, axis.mean + to + margin);
    const panels = Math.max(1, Math.ceil((rateWithin(0) * (to - from)) / 2 / MAX_PANEL_PHASE));
    const half = (to - from) / panels / 2;
    const nearestCentre = Math.max(from + half, half - to, 0);
    const logBudget = depth + Math.log((half * panels * stretches.length) / axis.total);
    // The error falls as ρ^(−2n) times the integrand's size on the Bernstein ellipse ρ.
    let order = Infinity;
    for (const { log, major, minor, logFactor } of ELLIPSES) {
      const x = nearestCentre - half * major;
      const y = half * minor;
      const size =
        rateWithin(half * (major - 1)) * Math.sinh(y) +
        axis.density.logDensity(axis.density.cusp ? x : Math.max(0, x), y);
      const needed = Math.ceil((size + logFactor + logBudget) / (2 * log));
      if (needed < order) order = Math.max(1, needed);
    }
    return { from, half, panels, order };
  });
  const count = runs.reduce((sum, { panels, order }) => sum + panels * order, 0);
  return {
    count,
    build() {
      const rule = emptyRule(count);
      let at = 0;
      for (const { from, half, panels, order } of runs) {
        const { nodes, weights } = gaussLegendre(order);
        for (let panel = 0; panel < panels; panel++) {
          for (let i = 0; i < order; i++, at++) {
            const offset = from + half * (2 * panel + 1 + nodes[i]);
            rule.nodes[at] = axis.mean + offset;
            rule.weights[at] = half * weights[i] * axis.powerAt(offset);
          }
        }
      }
      return rule;
    },
  };
}
