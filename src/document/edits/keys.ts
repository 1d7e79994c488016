import { findNodeAtLocation, type JSONPath, type Node } from 'jsonc-parser';
import { bareAntennas } from '../../core/model/antennaArray';
import { dipole } from '../../core/model/patterns/builtIn';
import { inlineText } from '../../text/designText';
import type { Edit, Fix } from '../finding';
import { spanOf } from '../reading/tree';
import type { Source } from '../source';
import { indentAt, lineEndingOf } from './edit';

/** Sets keys of the object at `path`, which is added if it is missing. Comments and layout stay. */
export function setKeys(
  source: Pick<Source, 'text' | 'root'>,
  path: JSONPath,
  values: Record<string, unknown>,
): Edit[] {
  const { text, root } = source;
  const object = findNodeAtLocation(root, path);
  if (!object) return setKeys(source, path.slice(0, -1), { [path.at(-1)!]: values });
  const edits: Edit[] = [];
  const members: string[] = [];
  for (const [key, value] of Object.entries(values)) {
    const node = findNodeAtLocation(object, [key]);
    if (node) edits.push({ ...spanOf(node), text: inlineText(value) });
    else members.push(`${JSON.stringify(key)}: ${inlineText(value)}`);
  }
  if (members.length === 0) return edits;
  if (object.children!.length === 0)
    return [{ offset: object.offset + 1, length: 0, text: ` ${members.join(', ')} ` }];
  return [...edits, appended(text, object, members)];
}

/** Adds members to the end of an object or a list that has some. */
export function appended(text: string, container: Node, members: string[]): Edit {
  const last = container.children!.at(-1)!;
  const end = last.offset + last.length;
  if (text.lastIndexOf('\n', last.offset) < container.offset)
    return { offset: end, length: 0, text: `, ${members.join(', ')}` };
  // After the comma and the comment that may end the last key's line.
  const [rest, comma] = /^[ \t]*(,?)[ \t]*(?:\/\/[^\r\n]*)?(?=\r?\n)/.exec(text.slice(end)) ?? ['', ''];
  const lineBreak = lineEndingOf(text) + indentAt(text, last.offset);
  const added = members.map((member) => lineBreak + member).join(',');
  return { offset: end, length: rest.length, text: `${comma ? '' : ','}${rest}${added}${comma}` };
}

export function silenceFix({ text, root }: Source, code: string): Fix {
  const title = `Silence ${code} in this file`;
  const list = findNodeAtLocation(root, ['ignore']);
  if (list) {
    return {
      title,
      isLastResort: true,
      edits: [{ offset: list.offset + 1, length: 0, text: `"${code}"${list.children!.length ? ', ' : ''}` }],
    };
  }
  // Before the first key, where no comma and no trailing comment is in the way.
  const { offset } = root.children![0];
  const gap =
    text.lastIndexOf('\n', offset) > root.offset ? lineEndingOf(text) + indentAt(text, offset) : ' ';
  return { title, isLastResort: true, edits: [{ offset, length: 0, text: `"ignore": ["${code}"],${gap}` }] };
}

/** Undefined unless every element is a dipole, and the design leaves their coupling out. */
export function couplingEdits(source: Source): Edit[] | undefined {
  const { fields, network } = bareAntennas(source.array);
  const isUncoupled =
    fields && !network && fields.elements.ports.every(({ antenna }) => antenna.pattern === dipole);
  return isUncoupled ? setKeys(source, [], { coupling: { model: 'dipoles' } }) : undefined;
}
