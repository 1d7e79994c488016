import { bisectRight } from 'd3-array';

/** JSON and XML in one form. A list's children have no keys, and a value has no children. */
export interface TreeNode {
  kind: 'value' | 'list' | 'object';
  key: string;
  text: string;
  offset: number;
  children: TreeNode[];
}

export type Locate = (offset: number) => { line: number; column: number };

export function locator(text: string): Locate {
  const lineStarts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) lineStarts.push(end + 1);
  return (offset) => {
    const line = bisectRight(lineStarts, offset);
    return { line, column: offset - lineStarts[line - 1] + 1 };
  };
}
