import { bisectRight } from 'd3-array';
import { MAX_ELEMENTS } from '../../../text/limits';
import { tooManyElements } from '../limits';
import { isNumber } from '../numberText';

export interface Span {
  offset: number;
  end: number;
}

/** A piece of code that was not read, and why. */
export interface Unread {
  offset: number;
  problem: string;
}

/** JSON, YAML, XML and scripts in one form. A list's children have no keys, and a value has no children. */
export interface TreeNode extends ScriptFacts {
  kind: 'value' | 'list' | 'object';
  key: string;
  text: string;
  offset: number;
  children: TreeNode[];
}

interface ScriptFacts {
  /** This is code, or code has changed it. */
  unread?: Unread;
  /** Of code: it has a list or a row of numbers in it. */
  holdsRows?: boolean;
  /** Code that goes on to work with this list. */
  doubt?: Unread;
  /** The names of the variables that this list was made from. */
  origin?: string;
  /** Of a value: the coordinate, such as `x`, whose list it came from. */
  label?: string;
  /** Of a value: it does not stand in the text as it is. */
  isComputed?: boolean;
  /** A matrix of NumPy or MATLAB, and not a plain list of Python. */
  isArray?: boolean;
  /** Transposed, so that its rows are not the written ones. */
  isTurned?: boolean;
  /** Gathered from lines that have no brackets around them all. */
  isRun?: boolean;
}

export interface Tree {
  root: TreeNode;
  comments: Span[];
  /** The root's members are variables, which need have nothing to do with each other. */
  isScript?: boolean;
}

export type Locate = (offset: number) => { line: number; column: number };

export function valueNode(text: string, offset: number): TreeNode {
  return { kind: 'value', key: '', text, offset, children: [] };
}

export function listNode(children: TreeNode[], offset: number, kind: TreeNode['kind'] = 'list'): TreeNode {
  return { kind, key: '', text: '', offset, children };
}

export const objectNode = (children: TreeNode[], offset: number): TreeNode =>
  listNode(children, offset, 'object');

/** A node under a key. Text such as "0, 0.5, 1" becomes a list. */
export function memberNode(key: string, node: TreeNode): TreeNode {
  const mayBeList = node.kind === 'value' && !node.unread && !/^(name|label|id)$/i.test(key);
  return { ...((mayBeList && numberList(node.text, node.offset)) || node), key };
}

/** The numbers in text that holds two or more and nothing else. */
export function numberList(text: string, offset: number): TreeNode | undefined {
  const bare = text
    .trim()
    .replace(/^[[(]([^]*)[\])]$/, '$1')
    .trim();
  // A lone comma between digits is a decimal one. So may be those in "0,5, 1,5".
  if (isNumber(bare) && bare === text.trim() && !/\s|,.*,/.test(bare)) return undefined;
  if (/\d,\d/.test(bare) && /,\s/.test(bare) && !bare.includes('.')) return undefined;
  for (const separator of [';', ',', /\s+/]) {
    const parts = bare.split(separator, 2 * MAX_ELEMENTS + 1).map((part) => part.trim());
    if (parts.length < 2 || !parts.every((part) => isNumber(part) && !/\d\s+\d/.test(part))) continue;
    if (parts.length > 2 * MAX_ELEMENTS) throw tooManyElements();
    const items = parts.map((part) => valueNode(part, offset));
    return listNode(items, offset);
  }
  return undefined;
}

export function leavesOf(node: TreeNode): TreeNode[] {
  const leaves: TreeNode[] = [];
  const visit = (each: TreeNode): void =>
    void (each.kind === 'value' ? leaves.push(each) : each.children.forEach(visit));
  visit(node);
  return leaves;
}

export function locator(text: string): Locate {
  const lineStarts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) lineStarts.push(end + 1);
  return (offset) => {
    const line = bisectRight(lineStarts, offset);
    return { line, column: offset - lineStarts[line - 1] + 1 };
  };
}

/** A record's values, keyed by their path. A short list under a key gives `key.x`, `key.y` and `key.z`. */
export function fieldsOf(record: TreeNode, path = ''): TreeNode[] {
  if (record.kind === 'value') return [{ ...record, key: path }];
  const isVector = path !== '' && record.children.length <= 3;
  return record.children.flatMap((child, i) => {
    const key = record.kind === 'object' ? child.key : isVector ? 'xyz'[i] : String(i + 1);
    return fieldsOf(child, path === '' ? key : `${path}.${key}`);
  });
}
