import { sort } from 'd3-array';
import type { Feeding } from '../../core/model/antennaArray';
import { joinedBy, type FeedStep, type Part } from '../../core/model/feed';
import type { Design } from '../../document/design';
import { lineUnitOf } from '../../document/edits/feed';
import { withoutFeed } from '../../document/feed/fedScenario';
import { lineLengthOf, partOf } from '../../document/feed/rules';
import { baseName } from '../../document/files/references';
import { elementNames } from '../../document/names';
import type { StepSpec } from '../../document/schema/feed';
import type { Source } from '../../document/source';
import { describePartValue } from '../../text/partValue';
import { oneLine } from '../../text/wording';

/** A feed as a circuit, as plain data. Each row is an antenna's path to the radio. */
export interface Schematic {
  rows: { antenna: string; /** Absent where the path ends on the way. */ port?: string }[];
  items: SchematicItem[];
  columns: number;
  /** Where there are too many antennas to draw. */
  note?: string;
}

export interface SchematicItem {
  step: number;
  kind: FeedStep['kind'];
  column: number;
  /** The rows that it joins. A combiner's first is the one that goes on. */
  rows: number[];
  /** Of a part, or "open" or "short" for those loads. */
  symbol?: Part['unit'] | 'open' | 'short';
  label: string;
  /** For a tooltip and a screen reader. */
  description: string;
}

const MOST_ROWS = 8;
const FEW_ROWS = 4;
const MOST_COLUMNS = 24;
const LABEL_LENGTH = 12;

/** Whether every port at the radio has the same circuit, with nothing between them. */
function isRepeated({ feed: { steps }, members }: Feeding, { feed }: Design): boolean {
  const isOnEach = (step: FeedStep, index: number): boolean =>
    !feed![index].ports && (step.kind === 'subarrays' || symbolsOf(step).every(({ length }) => length === 1));
  return members.length > 1 && steps.every(isOnEach);
}

/** All of a few antennas. Of many, the first ones, each with those that it is combined with. */
function drawnAntennas({ antennas, members }: Feeding): number[] {
  const all = [...antennas.ports.keys()];
  const together = new Map(members.flatMap((ports) => ports.map((port) => [port, ports] as const)));
  const isFew = all.length <= MOST_ROWS;
  const drawn = new Set<number>();
  for (const antenna of all) {
    if (!isFew && drawn.size >= FEW_ROWS) break;
    for (const port of together.get(antenna) ?? [antenna]) drawn.add(port);
  }
  return [...drawn].slice(0, MOST_ROWS);
}

/** The sets of ports that each have a symbol of their own. */
function symbolsOf(step: FeedStep): number[][] {
  const isAcross = step.kind === 'bridge' || (step.kind === 'block' && step.block.size > 2);
  if (isAcross) return [step.ports];
  return joinedBy(step).length > 0 ? joinedBy(step) : step.ports.map((port) => [port]);
}

/** "1.5 nH", "12 mm" or "tilt 6°". */
export function stepLabel(design: Design, spec: StepSpec): string {
  const part = partOf(spec);
  if (part)
    return spec.terminate && part.value === 0
      ? part.unit === 'F'
        ? 'open'
        : 'short'
      : describePartValue(part);
  if (spec.line !== undefined) return `${lineLengthOf(design, spec)!.value} ${lineUnitOf(design, spec)}`;
  if (spec.file !== undefined) return baseName(spec.file);
  return spec.subarrays?.downtilt ? `tilt ${spec.subarrays.downtilt}°` : '';
}

export const STEP_NAMES: Record<FeedStep['kind'], string> = {
  series: 'Series',
  shunt: 'Shunt',
  bridge: 'Bridge',
  line: 'Line',
  block: 'Block',
  terminate: 'Load',
  combine: 'Combiner',
  subarrays: 'Sub-array',
};

/** Undefined for a design without a feed. */
export function schematicOf(source: Source): Schematic | undefined {
  const { design, array } = source;
  if (!array.feeding) return undefined;
  const { feed, members } = array.feeding;
  const { labels } = withoutFeed(source);
  const isOne = isRepeated(array.feeding, design);
  const antennas = isOne ? members[0].slice(0, MOST_ROWS) : drawnAntennas(array.feeding);
  const rowOf = new Map(antennas.map((antenna, row) => [antenna, row]));
  const used = antennas.map(() => 0);
  const items = feed.steps.flatMap((step, index) =>
    symbolsOf(step).flatMap((ports): SchematicItem[] => {
      const rows = ports.flatMap((port) => rowOf.get(port) ?? []);
      if (rows.length === 0) return [];
      // It crosses the rows between its own, so nothing else can stand in that column there.
      const [top, bottom] = [Math.min(...rows), Math.max(...rows) + 1];
      const column = Math.max(...used.slice(top, bottom));
      used.fill(column + 1, top, bottom);
      const spec = design.feed![index];
      const label = stepLabel(design, spec);
      const details = [
        `Step ${index + 1}: ${STEP_NAMES[step.kind].toLowerCase()} ${oneLine(label)}`.trimEnd(),
        spec.q !== undefined && `Q ${spec.q}`,
        spec.impedance !== undefined && `${spec.impedance} Ω`,
        spec.velocityFactor !== undefined && `velocity factor ${spec.velocityFactor}`,
        spec.lossDb !== undefined && `${spec.lossDb} dB loss`,
        `on ${ports.length > 1 ? 'elements' : 'element'} ${elementNames(labels, sort(ports))}`,
      ];
      const symbol =
        'part' in step ? (label === 'open' || label === 'short' ? label : step.part.unit) : undefined;
      return [
        {
          step: index,
          kind: step.kind,
          column,
          rows,
          symbol,
          label: oneLine(label, LABEL_LENGTH),
          description: details.filter(Boolean).join(', '),
        },
      ];
    }),
  );
  const columns = Math.min(MOST_COLUMNS, Math.max(...used));
  const notes = [
    isOne && `All ${members.length} ports have this network.`,
    antennas.length < (isOne ? members[0] : labels).length &&
      `${antennas.length} of the ${labels.length} elements are drawn.`,
    columns < Math.max(...used) && 'The last steps are left out.',
  ];
  return {
    rows: antennas.map((antenna) => {
      const port = members.findIndex(([first]) => first === antenna);
      return { antenna: oneLine(labels[antenna], 8), port: port < 0 ? undefined : String(port + 1) };
    }),
    items: items.filter(({ column }) => column < columns),
    columns,
    note: notes.filter(Boolean).join(' ') || undefined,
  };
}
