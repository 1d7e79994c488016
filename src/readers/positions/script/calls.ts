import { radians } from '../../../core/numerics/angles';
import { type TreeNode, valueNode } from '../tree/treeNode';
import {
  abreast,
  asColumns,
  filled,
  isVector,
  mapLeaves,
  numberNode,
  numberOf,
  stacked,
  transposed,
} from './values';

type Call = (args: TreeNode[], offset: number) => TreeNode | undefined;

const ofOne =
  (call: (arg: TreeNode, offset: number) => TreeNode | undefined): Call =>
  (args, offset) =>
    args.length === 1 ? call(args[0], offset) : undefined;
const ofNumber = (apply: (value: number) => number): Call =>
  ofOne((arg, offset) => numberNode(apply(numberOf(arg)), offset));
const ofList = (call: Call): Call =>
  ofOne((arg, offset) => (arg.kind === 'list' ? call(arg.children, offset) : undefined));

const constant =
  (text: string): Call =>
  (args, offset) => {
    const item = valueNode(text, offset);
    const [height, width] = args.map(numberOf);
    const vector = args.length <= 2 ? filled(item, height === 1 ? (width ?? 1) : height) : undefined;
    if (!vector || width === undefined || height === 1) return vector && { ...vector, isArray: true };
    return width === 1 ? transposed(vector) : undefined;
  };

/** Functions that only spell a literal, by their names without a module. */
const CALLS: [names: string, call: Call][] = [
  [
    'array asarray matrix tensor Tensor DataFrame single double float float32 float64',
    ofOne((arg) => ({ ...arg, isArray: true })),
  ],
  ['list tuple', ofOne((arg) => ({ ...arg, isArray: false }))],
  ['c horzcat', (args, offset) => (args.length > 0 ? abreast(args, offset) : undefined)],
  ['rbind vertcat', stacked],
  ['vstack', ofList(stacked)],
  ['cbind zip c_', asColumns],
  ['column_stack', ofList(asColumns)],
  ['transpose', ofOne(transposed)],
  ['zeros', constant('0')],
  ['ones', constant('1')],
  [
    'zeros_like',
    ofOne((arg) => mapLeaves({ ...arg, isArray: true }, ({ offset }) => valueNode('0', offset))),
  ],
  [
    'len length numel',
    ofOne((arg, offset) => (isVector(arg) ? valueNode(String(arg.children.length), offset) : undefined)),
  ],
  ['sqrt', ofNumber(Math.sqrt)],
  ['sin', ofNumber(Math.sin)],
  ['cos', ofNumber(Math.cos)],
  ['sind', ofNumber((angle) => Math.sin(radians(angle)))],
  ['cosd', ofNumber((angle) => Math.cos(radians(angle)))],
];

const BY_NAME = new Map(
  CALLS.flatMap(([names, call]) => names.split(' ').map((name) => [name, call] as const)),
);

export function callNamed(name: string): Call | undefined {
  return BY_NAME.get(name.replace(/^(np|numpy|jnp|math|Math|torch|pd|pandas)\./, ''));
}
