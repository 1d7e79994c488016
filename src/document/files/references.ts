import { getNodePath, parseTree, type JSONPath, type Node } from 'jsonc-parser';
import type { DataFile } from '../../readers/dataFile';
import { FileError } from '../../readers/scan/fileError';
import type { Span } from '../finding';
import { spanOf } from '../reading/tree';

/**
 * The way to a design's files, by a path that `cleanPath` has passed.
 * @throws FileError
 */
export type Files = (path: string) => DataFile;

export const NO_FILES: Files = () => {
  throw new FileError('A design given as text has no folder. Read it from its file, with readDesign(path).');
};

export interface Reference {
  /** As written. */
  path: string;
  span: Span;
}

/**
 * With forward slashes.
 * @throws FileError unless it is relative to the design.
 */
export function cleanPath(written: string): string {
  const path = written.replaceAll('\\', '/');
  const kind = path.startsWith('//')
    ? 'a network share'
    : /^(\/|~\/|[a-z]:)/i.test(path)
      ? 'absolute'
      : /^[a-z][\w+.-]+:\/|^(file|data):/i.test(path) && 'a URL';
  if (kind)
    throw new FileError(`The path is ${kind}. Write it relative to the design, such as "fields/port1.ffs".`);
  if (/\p{Cc}/u.test(path))
    throw new FileError('The path holds a control character. Write a backslash as \\\\, or use /.');
  return path;
}

/** Undefined for a path that reading the design will refuse. */
export function usablePath(written: string): string | undefined {
  try {
    return cleanPath(written) || undefined;
  } catch {
    return undefined;
  }
}

export function usablePathsIn(text: string): string[] {
  return [...new Set(referencesIn(text).flatMap(({ path }) => usablePath(path) ?? []))];
}

export function isFilePath(path: JSONPath): boolean {
  const [parent, key] = path.filter((step) => typeof step === 'string').slice(-2);
  return ['ports farField', 'array network', 'network file', 'pattern file', 'feed file'].includes(
    `${parent} ${key}`,
  );
}

const mayNameFiles = (text: string): boolean => /"(farField|network|file)"|\\u00/.test(text);

const DEEPEST_PATH = 12;

/** The paths in a text that need not be a valid design. */
export function referencesIn(text: string): Reference[] {
  if (!mayNameFiles(text)) return [];
  const within = (node: Node, depth: number): Reference[] => {
    if (node.type === 'string')
      return isFilePath(getNodePath(node)) ? [{ path: node.value as string, span: spanOf(node) }] : [];
    const children = node.type === 'property' ? node.children!.slice(1) : (node.children ?? []);
    return depth < DEEPEST_PATH ? children.flatMap((child) => within(child, depth + 1)) : [];
  };
  try {
    const root = parseTree(text.replace(/^\ufeff/, ' '), [], { allowTrailingComma: true });
    return root ? within(root, 0) : [];
  } catch (error) {
    // Nested too deeply for the stack, which reading the design reports.
    if (error instanceof RangeError) return [];
    throw error;
  }
}

export const baseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
