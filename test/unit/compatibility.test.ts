import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { FINDING_CODES } from '../../src/document/codes';
import * as library from '../../src/index';
import { entry, textOf } from '../support/designs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const includes = (names) => expect.arrayContaining(names.split(' '));

describe('release 1.0 promised', () => {
  it('these library exports', () => {
    expect(Object.keys(library)).toEqual(
      includes(
        'parseDesign correlationMatrix correlationSquareRoot correlationSweep checkDesign performanceMetrics smallestSize optimizeLayout importPositions DesignError ImportError',
      ),
    );
  });

  it('these commands, settings and finding codes', () => {
    const short = (id) => id.replace('arrayCorrelation.', '');
    expect(manifest.contributes.commands.map(({ command }) => short(command))).toEqual(
      includes(
        'newArray openPreview plotCorrelation reproducePaperFigures showPerformance findSmallestSize optimizeLayout checkWorkspace importPositions export',
      ),
    );
    expect(Object.keys(manifest.contributes.configuration.properties).map(short)).toEqual(
      includes('threshold severity colorMap'),
    );
    expect(FINDING_CODES).toEqual(
      includes(
        'high-correlation more-correlated-pairs approximation-error coincident-elements no-power suspicious-unit unused-key',
      ),
    );
  });

  it.each([
    ['matrix', '--method --sqrt'],
    ['pairs', '--output'],
    ['sweep', '--pair --from --to --points'],
    ['check', '--format'],
    ['metrics', '--snr --outage --streams --transmit --seed'],
    ['size', '--any-azimuth'],
    ['optimize', '--max-radius --min-spacing --on-ring --any-azimuth --seed'],
    ['import', '--unit --frequency --columns --layout --coordinates --decimal --name'],
    ['report', '--output'],
  ])('arraycorr %s with %s', (command, flags) => {
    expect(
      execFileSync(process.execPath, ['dist/cli.js', command, '--help'], { encoding: 'utf8' }).match(
        /--[\w-]+/g,
      ),
    ).toEqual(includes(flags));
  });

  it.each(JSON.parse(readFileSync('test/compatibility/version1.json', 'utf8')))(
    'that the design "$design.name" opens whole and means the same',
    ({ design, firstWithLast, tolerance }) => {
      const opened = library.parseDesign(textOf(design));
      expect(opened).toEqual(design);
      const matrix = library.correlationMatrix(opened);
      const { real, imag } = entry(matrix, 1, matrix.size);
      expect(Math.hypot(real - firstWithLast[0], imag - firstWithLast[1])).toBeLessThan(tolerance);
    },
  );
});
