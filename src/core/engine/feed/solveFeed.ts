import { group, range, sum } from 'd3-array';
import type { FeedGap } from '../../model/antennaArray';
import { zeroMatrix, type ComplexMatrix } from '../../numerics/matrix';
import type { Plan } from '../../numerics/plan';
import { portion } from '../../numerics/progress';
import { Cascade } from './cascade';
import type { Junction } from './junctions';
import type { Transfer } from './transfer';

/** A feed on its antennas, at one frequency. At a gap no port drives any antenna, and S is not known. */
export interface FeedSolution {
  transfer: Transfer;
  /** At the radio. It is made on request, since a large panel's is large and seldom wanted. */
  scattering(): ComplexMatrix;
  gap: FeedGap | undefined;
}

interface FeedProblem {
  junctions: Junction[];
  antennas: number;
  /** The antenna whose place each port at the radio has. */
  outputs: number[];
  /** The antennas' own. Undefined where it is 0. */
  s: Plan<ComplexMatrix> | undefined;
}

const SECONDS = { junction: 1.5e-5, row: 2e-8, entry: 4e-9 };

/** Antennas that neither couple nor share a junction are solved apart. */
function connectedSets({ junctions, antennas, s }: FeedProblem): { ports: number[]; own: Junction[] }[] {
  if (s) return [{ ports: range(antennas), own: junctions }];
  const leaders = range(antennas);
  const leaderOf = (port: number): number => {
    while (leaders[port] !== port) port = leaders[port] = leaders[leaders[port]];
    return port;
  };
  for (const { ports } of junctions) for (const port of ports) leaders[leaderOf(port)] = leaderOf(ports[0]);
  const byLeader = group(junctions, ({ ports }) => leaderOf(ports[0]));
  return Array.from(group(range(antennas), leaderOf), ([leader, ports]) => ({
    ports,
    own: byLeader.get(leader) ?? [],
  }));
}

export function gapSolution(ports: number, gap: FeedGap): FeedSolution {
  const unknown = (): Float64Array => new Float64Array(ports * ports).fill(NaN);
  return {
    transfer: range(ports).map(() => ({ antennas: [], waves: [] })),
    scattering: () => ({ size: ports, real: unknown(), imag: unknown() }),
    gap,
  };
}

export function planFeed(problem: FeedProblem): Plan<FeedSolution> {
  const { outputs, s } = problem;
  const sets = connectedSets(problem);
  const own = sum(sets, ({ ports: { length }, own }) =>
    sum(
      own,
      ({ ports }) =>
        SECONDS.junction + ports.length * 2 * length * (SECONDS.row + (s ? length * SECONDS.entry : 0)),
    ),
  );
  const seconds = own + (s?.seconds ?? 0);
  return {
    seconds,
    run(progress) {
      const split = 1 - own / seconds || 0;
      const antennaS = s?.run(portion(progress, 0, split));
      const places = new Map(outputs.map((antenna, port) => [antenna, port]));
      const transfer: Transfer = [];
      const solved: { cascade: Cascade; kept: [local: number, port: number][] }[] = [];
      let done = 0;
      for (const { ports, own } of sets) {
        const cascade = new Cascade(ports.length, antennaS);
        const local = new Map(ports.map((antenna, index) => [antenna, index]));
        for (const { step, ports: joined, scattering } of own) {
          progress(split + ((1 - split) * done++) / problem.junctions.length);
          const junction = scattering();
          const inner = joined.map((antenna) => local.get(antenna)!);
          if (!junction || !cascade.connect(inner, junction))
            return gapSolution(outputs.length, { step, cause: junction ? 'resonance' : 'sweep' });
        }
        const kept = ports.flatMap((antenna, index): [number, number][] =>
          places.has(antenna) ? [[index, places.get(antenna)!]] : [],
        );
        for (const [column, port] of kept) transfer[port] = driveOf(cascade, column, ports);
        solved.push({ cascade, kept });
      }
      let atRadio: ComplexMatrix | undefined;
      return {
        transfer,
        scattering: () => (atRadio ??= scatteringOf(solved, outputs.length)),
        gap: undefined,
      };
    },
  };
}

function driveOf(cascade: Cascade, column: number, ports: number[]): Transfer[number] {
  const drive: Transfer[number] = { antennas: [], waves: [] };
  ports.forEach((antenna, index) => {
    const row = cascade.incidentRow(index);
    if (row[2 * column] === 0 && row[2 * column + 1] === 0) return;
    drive.antennas.push(antenna);
    drive.waves.push(row[2 * column], row[2 * column + 1]);
  });
  return drive;
}

function scatteringOf(solved: { cascade: Cascade; kept: [number, number][] }[], size: number): ComplexMatrix {
  const s = zeroMatrix(size);
  for (const { cascade, kept } of solved) {
    for (const [local, m] of kept) {
      const row = cascade.scatteringRow(local);
      for (const [column, n] of kept) {
        s.real[m * size + n] = row[2 * column];
        s.imag[m * size + n] = row[2 * column + 1];
      }
    }
  }
  return s;
}
