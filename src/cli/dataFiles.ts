import { dirname, resolve } from 'node:path';
import { usablePathsIn } from '../document/files/references';
import { reasonOf } from '../node/fileErrors';
import { refuseToReplace } from '../node/writeFile';
import { Failure } from './messages';

// A command may learn of its output before or after it reads a design, so each side checks against the other.
const named: string[] = [];
let target: string | undefined;

/** No output of this run may replace a file that the design names, even if the design has errors. */
export function protectFilesOf(design: string, text: string): void {
  const paths = usablePathsIn(text).map((path) => resolve(dirname(design), path));
  named.push(...paths);
  if (target !== undefined) refuse(target, paths);
}

/** @throws Failure if the path is one of `inputs`, or a protected file. */
export function claimOutput(path: string, inputs: string[]): void {
  target = path;
  refuse(path, [...inputs, ...named]);
}

function refuse(path: string, inputs: string[]): void {
  try {
    refuseToReplace(path, inputs);
  } catch (error) {
    throw Failure.at(path, reasonOf(error));
  }
}
