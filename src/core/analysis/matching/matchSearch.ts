import { least, quickselect, range, sort, sum } from 'd3-array';
import type { Part } from '../../model/feed';
import type { Plan } from '../../numerics/plan';
import type { Progress } from '../../numerics/progress';
import { excessOf, excessOver, type MatchBounds } from './bounds';
import { attach, blankLike, mixedPower, sharesOf, type PortSample } from './portSample';
import { Catalogue, Effect, NO_PART, NO_SECTION, type PlacedPart, type Section } from './sections';

export interface MatchProblem {
  /** Rising. At least one has `radiated`. */
  samples: PortSample[];
  /** In ohms, for each port. */
  references: number[];
  /** What may be put in series or in shunt. */
  parts: Part[];
}

export interface Match {
  /** For each port, from the antenna on. */
  sections: PlacedPart[][];
  lowestEfficiency: number;
  keepsBounds: boolean;
}

/** How the cost is reckoned: the efficiencies' mean of order −2^`squarings`, and the price of passing a bound. */
interface Stage {
  squarings: number;
  price: number;
}

// A search for the lowest efficiency itself stalls at once, since no one port can lift the others. So it starts on a
// mean, with bounds that give way, and both harden.
const STAGES: Stage[] = [
  { squarings: 1, price: 0.5 },
  { squarings: 4, price: 5 },
  { squarings: 8, price: 50 },
];
const LAST = STAGES.at(-1)!;
const MOST_SWEEPS = 4;
// As shares of the efficiency: a part must earn this much, and the same parts on every port are worth that much.
const WORTH = { part: 0.002, alike: 0.01 };
// The sections that are best for their own port, and the best in each cell of the load that the other ports see.
const SHORTLIST = { best: 200, cellsAcross: 32 };
const MOST_PROBES = 6;
const SECONDS = { probe: 4e-8, power: 2.5e-8, entry: 2e-8 };

/**
 * Up to two parts on each port, for the highest lowest efficiency within the bounds. Each port in turn takes the best
 * of all sections while the others keep theirs.
 */
export function planMatch(problem: MatchProblem, bounds: MatchBounds): Plan<Match> {
  const { samples, references, parts } = problem;
  const ports = references.length;
  const visit =
    2.5 * parts.length ** 2 * Math.min(MOST_PROBES, samples.length) * SECONDS.probe +
    samples.length * (1000 * (ports + 3) * SECONDS.power + (ports + 50) * ports ** 2 * SECONDS.entry);
  return {
    seconds: 2.5 * STAGES.length * ports * visit,
    run: (progress) => new MatchSearch(problem, bounds, progress).best(),
  };
}

class MatchSearch {
  private readonly ports: number;
  private readonly catalogues: Catalogue[];
  private readonly all: Section[];
  private readonly probes: number[];
  /** Two sets of samples to work in, and one more for a trial. */
  private readonly buffers: PortSample[][];
  private readonly effect = new Effect();
  private visits = 0;

  constructor(
    private readonly problem: MatchProblem,
    private readonly bounds: MatchBounds,
    private readonly progress: Progress,
  ) {
    const { samples, references, parts } = problem;
    const frequencies = samples.map(({ hertz }) => hertz);
    const byOhms = new Map(
      [...new Set(references)].map((ohms) => [ohms, new Catalogue(parts, frequencies, ohms)]),
    );
    this.ports = references.length;
    this.catalogues = references.map((ohms) => byOhms.get(ohms)!);
    this.all = this.catalogues[0].sections();
    this.buffers = range(3).map(() => samples.map(blankLike));
    const radiating = [...samples.keys()].filter((sample) => samples[sample].radiated);
    const count = Math.min(MOST_PROBES, radiating.length);
    this.probes = range(count).map(
      (i) => radiating[Math.round((i * (radiating.length - 1)) / (count - 1)) || 0],
    );
  }

  best(): Match {
    const none = range(this.ports).map(() => NO_SECTION);
    const annealed = STAGES.reduce((start, stage) => this.descend(start, stage), none);
    const alike = this.bestAlike(annealed);
    const found = [none, annealed, alike, this.descend(alike, LAST)];
    // Bounds that gave way may not be regained one port at a time.
    if (!found.slice(1).some((one) => this.summary(one).keepsBounds))
      found.push(STAGES.reduce((start, stage) => this.descend(start, { ...stage, price: LAST.price }), none));
    return this.summary(least(found, (one) => this.wholeCost(one) - (one === alike ? WORTH.alike : 0))!);
  }

  private summary(sections: Section[]): Match {
    const samples = this.withSections(sections);
    const efficiencies = samples.flatMap(({ radiated }) =>
      radiated ? range(this.ports).map((port) => radiated.real[port * (this.ports + 1)]) : [],
    );
    return {
      sections: sections.map((section) =>
        section.flatMap((index) => this.catalogues[0].entries[index] ?? []),
      ),
      lowestEfficiency: Math.min(...efficiencies),
      keepsBounds: samples.every((sample) => excessOf(sample, this.bounds) === 0),
    };
  }

  private wholeCost(sections: Section[]): number {
    const { lowestEfficiency } = this.summary(sections);
    const excess = sum(this.withSections(sections), (sample) => excessOf(sample, this.bounds));
    const cost =
      -Math.log(lowestEfficiency) +
      (WORTH.part * sum(sections, partCount)) / this.ports +
      priced(excess, LAST);
    return Number.isNaN(cost) ? Infinity : cost;
  }

  /** A symmetric array is best served by the same parts on every port, which no port would choose by itself. */
  private bestAlike(near: Section[]): Section[] {
    const own = this.shortlist(this.withSections(near.with(0, NO_SECTION)), 0, LAST);
    const affordable = Math.ceil(SHORTLIST.best * Math.min(1, (12 / this.ports) ** 3));
    const trials = [...near, ...own.slice(0, affordable)].map((section) => near.map(() => section));
    return least(trials, (trial) => this.wholeCost(trial))!;
  }

  private descend(start: Section[], stage: Stage): Section[] {
    const sections = [...start];
    for (let visit = 0, settled = 0; settled < this.ports && visit < MOST_SWEEPS * this.ports; visit++) {
      this.progress(1 - 0.7 ** (this.visits++ / this.ports));
      const port = visit % this.ports;
      const others = this.withSections(sections.with(port, NO_SECTION));
      const present = sections[port];
      let lowest = this.costOf(others, port, present, stage, Infinity);
      for (const section of this.shortlist(others, port, stage)) {
        const cost = this.costOf(others, port, section, stage, lowest);
        if (cost < lowest - 1e-9) [lowest, sections[port]] = [cost, section];
      }
      settled = sections[port] === present ? settled + 1 : 1;
    }
    return sections;
  }

  /** Overwritten by the next call. */
  private withSections(sections: Section[]): PortSample[] {
    let [samples, turn] = [this.problem.samples, 0];
    sections.forEach((section, port) => {
      if (section[0] === NO_PART) return;
      const next = this.buffers[turn++ % 2];
      samples.forEach((sample, i) => attach(sample, port, this.effectOf(sample, i, port, section), next[i]));
      samples = next;
    });
    return samples;
  }

  private effectOf({ s }: PortSample, sample: number, port: number, section: Section): Effect {
    const own = port * (s.size + 1);
    this.catalogues[port].lookIn(section, sample, s.real[own], s.imag[own], this.effect);
    this.catalogues[port].lookOut(section, sample, s.real[own], s.imag[own], this.effect);
    return this.effect;
  }

  /** Any value at or above `enough` may be returned for one that is higher still. */
  private costOf(
    samples: PortSample[],
    port: number,
    section: Section,
    stage: Stage,
    enough: number,
  ): number {
    const order = 2 ** stage.squarings;
    // The powers are taken relative to the lowest so far, since they would overflow.
    let [lowest, total] = [Infinity, 0];
    for (let i = 0; i < samples.length; i++) {
      const { s, radiated } = samples[i];
      if (!radiated) continue;
      const shares = sharesOf(s, port, this.effectOf(samples[i], i, port, section));
      for (let n = 0; n < this.ports; n++) {
        const efficiency = Math.max(1e-12, mixedPower(radiated, port, shares, n));
        let ratio = efficiency < lowest ? efficiency / lowest : lowest / efficiency;
        for (let k = 0; k < stage.squarings && ratio > 0; k++) ratio = ratio > 1e-20 ? ratio * ratio : 0;
        total = efficiency < lowest ? total * ratio + 1 : total + ratio;
        lowest = Math.min(lowest, efficiency);
      }
    }
    const cost = Math.log(total) / order - Math.log(lowest) + (WORTH.part * partCount(section)) / this.ports;
    let excess = 0;
    for (let i = 0; i < samples.length && cost + priced(excess, stage) < enough; i++) {
      attach(samples[i], port, this.effectOf(samples[i], i, port, section), this.buffers[2][i]);
      excess += excessOf(this.buffers[2][i], this.bounds);
    }
    return cost + priced(excess, stage);
  }

  /** The best for the port itself come first. */
  private shortlist(samples: PortSample[], port: number, stage: Stage): Section[] {
    const { all, effect, probes } = this;
    const [catalogue, own] = [this.catalogues[port], port * (this.ports + 1)];
    const { cellsAcross } = SHORTLIST;
    const scores = new Float64Array(all.length);
    const leaders = new Int32Array(cellsAcross ** 2).fill(-1);
    for (let index = 0; index < all.length; index++) {
      let lowest = Infinity;
      let reflected = 0;
      for (const probe of probes) {
        const { s, radiated } = samples[probe];
        catalogue.lookIn(all[index], probe, s.real[own], s.imag[own], effect);
        lowest = Math.min(lowest, (effect.passReal ** 2 + effect.passImag ** 2) * radiated!.real[own]);
        reflected = Math.max(reflected, effect.backReal ** 2 + effect.backImag ** 2);
      }
      scores[index] = lowest / (1 + stage.price * excessOver(this.bounds.reflection, Math.sqrt(reflected)));
      catalogue.lookOut(all[index], probes[probes.length >> 1], 0, 0, effect);
      const cell =
        cellsAcross * Math.floor(0.4999 * cellsAcross * (1 + effect.loadReal)) +
        Math.floor(0.4999 * cellsAcross * (1 + effect.loadImag));
      if (leaders[cell] < 0 || scores[index] > scores[leaders[cell]]) leaders[cell] = index;
    }
    const best =
      quickselect(scores.slice(), Math.max(0, all.length - SHORTLIST.best)).at(-SHORTLIST.best) ?? 0;
    const chosen = new Set(leaders.filter((index) => index >= 0));
    for (let index = 0; index < all.length && chosen.size < leaders.length + SHORTLIST.best; index++)
      if (scores[index] >= best || all[index][1] === NO_PART) chosen.add(index);
    return sort(chosen, (index) => -scores[index]).map((index) => all[index]);
  }
}

const partCount = (section: Section): number =>
  Number(section[0] !== NO_PART) + Number(section[1] !== NO_PART);

/** Being past a bound at all has a price, so that a result does not end a hair on the wrong side. */
const priced = (excess: number, { price }: Stage): number => (excess > 0 ? price * (excess + 0.01) : 0);
