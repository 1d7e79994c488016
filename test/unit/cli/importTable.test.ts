import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

const run = (input, ...flags) =>
  spawnSync(process.execPath, ['dist/cli.js', 'import', '-', '--unit', 'wavelength', ...flags], {
    input,
    encoding: 'utf8',
  });

it.each([
  ['a = [[9, 9], [8, 8]]\nb = [[0, 1], [2, 3]]', '--list a or b', '--list b', [0, 1, 0]],
  ['room = [5, 4]\nmic1 = [0, 1]\nmic2 = [2, 3]', '--rows "mic*" [mic1, mic2]', '--rows mic*', [0, 1, 0]],
  ['r,phi\n2,0\n2,3', '--angle-unit deg or rad', '--angle-unit rad', [2, 0, 0]],
  ['x_ecef,y_ecef,z_ecef\n1,2,3', '--site 52.9,6.87', '--site 0,-90', [1, 3, -2]],
  ['# scale: 0.5\nx,y\n2,4', '--scale 0.5 or 1', '--scale 0.5', [1, 2, 0]],
])('import names the flag that %j needs, and the flag settles it', (input, advice, answer, first) => {
  expect(run(input)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(advice) });
  const [element] = JSON.parse(run(input, ...answer.split(' ')).stdout).array.elements;
  expect(element.position ?? element).toEqual(first);
});
