import { greatest } from 'd3-array';
import type { JSONPath } from 'jsonc-parser';
import { closeWires, faultOf, type MetalFault, type WireId } from '../../../core/engine/moments/contacts';
import { lowestRun } from '../../../core/engine/moments/density';
import { turnedVector } from '../../../core/model/geometry/orientation';
import type { Metal } from '../../../core/model/metal';
import { AXES } from '../../../core/numerics/vector';
import { describeLength, wavelengthsPerUnit } from '../../../text/units';
import { percent, significant } from '../../../text/wording';
import type { Design } from '../../design';
import { errorAt, type Finding } from '../../finding';
import { shareBelow } from '../../findings/uncoveredShare';
import { sitePath } from '../../model/lengths';
import { writtenAntennas } from '../../model/metal';
import { elementName } from '../../names';
import { markAt } from '../../reading/tree';
import type { Source } from '../../source';
// In wavelengths. The thin-wire model loses accuracy above the first, and means nothing above the second.
const THICK = { doubtful: 1 / 40, refused: 1 / 10 };

function wirePath(design: Design, metal: Metal, { port, wire }: WireId): JSONPath {
  if (port !== undefined) return sitePath(design, metal.antennas[port].site);
  let end = 0;
  return [
    'structure',
    'wires',
    design.structure!.wires!.findIndex(({ path }) => wire < (end += path.length - 1)),
    'path',
  ];
}

const ownerOf = ({ labels }: Source, { port }: WireId): string =>
  port === undefined ? 'the structure' : `element ${elementName(labels, port)}`;

function bothOf(source: Source, { wire, other }: Extract<MetalFault, { kind: 'crossing' }>): string {
  if (wire.port === other.port) return `Two wires of ${ownerOf(source, wire)}`;
  return `The wires of ${ownerOf(source, other)} and ${ownerOf(source, wire)}`;
}

export function metalError(source: Source): Finding | undefined {
  const { root, design, array } = source;
  const metal = array.metal!.shapes;
  const fault = faultOf(metal);
  return (
    fault &&
    errorAt(
      markAt(root, wirePath(design, metal, fault.wire)),
      'invalid-geometry',
      describeFault(source, fault),
    )
  );
}

function describeFault(source: Source, fault: MetalFault): string {
  const { structure } = source.array.metal!.shapes;
  const wire = `A wire of ${ownerOf(source, fault.wire)}`;
  switch (fault.kind) {
    case 'crossing':
      return `${bothOf(source, fault)} cross or touch. Move them apart. Wires are joined only where their ends meet, so for a joint give both a point there.`;
    case 'underGround':
      return `${wire} reaches under the ground at z = 0. Raise it. A dipole's position is its middle.`;
    case 'alongGround':
      return `${wire} lies in the ground at z = 0. Raise it.`;
    case 'throughPlate':
      return `${wire} passes through plate ${fault.plate + 1}. Move it clear, or end it on the plate. A dipole's position is its middle.`;
    case 'alongPlate':
      return `${wire} lies in plate ${fault.plate + 1}. Raise it.`;
    case 'unsupported': {
      const owner = ownerOf(source, fault.wire);
      if (structure.plates.length > 0)
        return `A foot of ${owner} is off its plate. Move it onto the plate, or enlarge the plate.`;
      return structure.hasGround
        ? `The foot of ${owner} is above the ground. Move it to z = 0.`
        : `There is nothing for ${owner} to stand on. Add a "structure" with a plate or the ground, give a monopole "radials", or feed a wire in its "middle".`;
    }
  }
}

/** In wavelengths at the top of the band. */
function thickestWire(source: Source): { path: JSONPath; diameter: number } {
  const { design, array, band } = source;
  const perUnit =
    wavelengthsPerUnit(design) *
    (band ? Math.max(array.hertz!, ...band.map(({ to }) => to)) / array.hertz! : 1);
  const all = [
    ...writtenAntennas(design).map(({ path, antenna }) => ({ path, diameter: antenna.diameter })),
    ...(design.structure?.wires ?? []).map(({ diameter }, index) => ({
      path: ['structure', 'wires', index],
      diameter,
    })),
  ];
  const { path, diameter } = greatest(all, (one) => one.diameter)!;
  return { path: [...path, 'diameter'], diameter: diameter * perUnit };
}

export function thicknessError(source: Source): Finding | undefined {
  const { path, diameter } = thickestWire(source);
  if (diameter <= THICK.refused) return undefined;
  const message = `This wire is ${significant(diameter)} λ thick, and the solver is for thin wires, of up to 0.1 λ. Check "unit" and "frequency".`;
  return errorAt(markAt(source.root, path), 'invalid-geometry', message);
}

/** Where the solver's model may not hold, and what a ground hides. */
export function metalCautions(study: Source, cell: number): Finding[] {
  const { root, design, array } = study;
  const { shapes: metal, orientation } = array.metal!;
  const findings: Finding[] = [];
  const warn = (path: JSONPath, message: string): number =>
    findings.push({ code: 'doubtful-mesh', severity: 'warning', message, span: markAt(root, path) });

  const { path, diameter } = thickestWire(study);
  if (diameter > THICK.doubtful)
    warn(
      path,
      `This wire is ${significant(diameter)} λ thick. Above 0.025 λ the thin-wire model is rough, so the match may be off.`,
    );
  const close = closeWires(
    metal,
    ({ radius }) => 2 * radius,
    (a, b) => a.port !== b.port || Math.abs(a.wire - b.wire) > 2,
  );
  if (close)
    warn(
      wirePath(design, metal, close.wire),
      `${bothOf(study, close)} nearly touch: they are ${describeLength(design, close.gap)} apart, less than a diameter. The thin-wire model is rough there.`,
    );
  const height = lowestRun(metal);
  if (cell > 2 * height)
    warn(
      ['structure', 'plates'],
      `A wire runs ${describeLength(design, height)} over a plate whose cells are ${describeLength(design, cell)} wide, so its match may be off. Check it with "solver": { "refinement": 2 }.`,
    );

  const share = metal.structure.hasGround ? shareBelow(study.channel, turnedVector(AXES.z, orientation)) : 0;
  if (share >= 0.005)
    findings.push({
      code: 'ground-shadow',
      severity: 'info',
      message: `Nothing arrives from below the ground, so ${percent(share)} of the channel's power is lost.`,
      span: markAt(root, ['structure', 'ground']),
    });
  return findings;
}
