import { findNodeAtLocation, type JSONPath } from 'jsonc-parser';
import { inlineText } from '../../text/designText';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import type { Edit, Fix } from '../finding';
import { loadOf } from '../kinds/coupledDipoles';
import { readDesign } from '../reading/read';
import { spanOf } from '../reading/tree';
import type { Source } from '../source';
import { applyEdits, lengthValue, roundLike } from './edit';

// In wavelengths. A wire of this thickness resonates at about this length.
const WIRE = { length: 0.47, diameter: 0.004 };

/** Ideal coupled dipoles as solved wires. Undefined for any other design, and where the solver would refuse them. */
export function realDipolesFix(source: Source): Fix | undefined {
  const { design, root, text, array, band, files, workLimit } = source;
  if (!design.coupling) return undefined;
  const { hertz } = array;
  const own = band?.find(({ from, to }) => hertz! >= from && hertz! <= to) ?? band?.[0];
  const wavelength = (own ? (2 * hertz!) / (own.from + own.to) : 1) / wavelengthsPerUnit(design);
  const rounded = (value: number, digits: number): number => roundLike(value, value, digits);
  const length = rounded(WIRE.length * wavelength, 3);
  const antenna = {
    type: 'dipole',
    length: lengthValue(source, length),
    diameter: lengthValue(source, rounded(WIRE.diameter * wavelength, 2)),
  };
  // A resonant wire has no reactance for the load to cancel.
  const { real } = loadOf(design);
  const ohms = (design.coupling.load ?? 'matched') === 'matched' ? Math.round(real) : real;

  function replaced(path: JSONPath, key: string, value: unknown): Edit[] {
    const property = findNodeAtLocation(root, path)?.parent;
    return property ? [{ ...spanOf(property), text: `"${key}": ${inlineText(value)}` }] : [];
  }
  const sites = design.array.type === 'custom' ? [...design.array.elements.keys()] : [];
  const edits = [
    ...[['element'], ...sites.map((site) => ['array', 'elements', site])].flatMap((owner) =>
      replaced([...owner, 'pattern'], 'antenna', antenna),
    ),
    ...replaced(['coupling'], 'impedance', ohms),
  ];
  const title = `Solve real dipoles, ${length} ${unitSymbol(design)} long, into ${ohms} Ω`;
  return readDesign(applyEdits(text, edits), { files, workLimit }).source && { title, edits };
}
