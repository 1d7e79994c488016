import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { FINDING_CODES } from '../../src/document/codes';
import { ALL_SUBJECTS } from '../../src/extension/commands/exportSubjects';
import * as library from '../../src/index';
import { entry, PAPER_RING, ring, textOf } from '../support/designs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const includes = (names) => expect.arrayContaining(names.split(' '));
const short = (id) => id.replace('arrayCorrelation.', '');
const commands = manifest.contributes.commands.map(({ command }) => short(command));
const flagsOf = (command) =>
  execFileSync(process.execPath, ['dist/cli.js', command, '--help'], { encoding: 'utf8' }).match(/--[\w-]+/g);

describe('release 1.0 promised', () => {
  it('these library exports', () => {
    expect(Object.keys(library)).toEqual(
      includes(
        'parseDesign correlationMatrix correlationSquareRoot correlationSweep checkDesign performanceMetrics smallestSize optimizeLayout importPositions DesignError ImportError',
      ),
    );
  });

  it('these commands, settings and finding codes', () => {
    expect(commands).toEqual(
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
    expect(flagsOf(command)).toEqual(includes(flags));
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

describe('the additions for real antennas promise', () => {
  it('these exports, commands and finding codes', () => {
    expect(Object.keys(library)).toEqual(
      includes('readDesign importFiles bandFigures beamFigures findRemedies plotSvg'),
    );
    expect(commands).toEqual(
      includes(
        'newDesignFromFiles allowLongWork tryRemedies plotTouchstone lockPreview unlockPreview pinBaseline unpinBaseline showSource',
      ),
    );
    expect(FINDING_CODES).toEqual(
      includes(
        'coarse-grid partial-sphere mismatched-frames missing-positions boresight-mismatch efficiency-above-one file-note uncovered-band not-passive one-path unordered-rows port-count-mismatch coupling-ignored high-ecc low-isolation low-return-loss low-efficiency meg-imbalance ambiguous-bearings',
      ),
    );
  });

  it.each([
    ['matrix', '--covariance --order --loading --allow-long'],
    ['band', '--points'],
    ['beam', '--azimuth --zenith --polarization'],
    [
      'plot',
      '--kind --part --pair --port --axis --worst --from --to --frequency --azimuth --zenith --polarization',
    ],
    ['size', '--apply'],
    ['remedies', '--any-azimuth --apply'],
    ['optimize', '--rectangle --polygon --fixed'],
    ['import', '--rows --list --angle-unit --site --scale'],
  ])('arraycorr %s with %s', (command, flags) => {
    expect(flagsOf(command)).toEqual(includes(flags));
  });

  it('these fields', async () => {
    const design = await library.readDesign('test/compatibility/coupled.array.json');
    const band = library.bandFigures(design);
    const size = library.smallestSize(PAPER_RING);
    for (const [result, fields] of [
      [band, 'labels frequencies ecc totalEfficiency megDb multiplexingEfficiencyDb network notes'],
      [band.network, 'frequencies sDb ecc worstTarcDb capacityLoss'],
      [
        library.beamFigures(design),
        'directivityDbi azimuthBeamwidth zenithBeamwidth sidelobeDb ambiguity ambiguousBearings',
      ],
      [library.performanceMetrics(design), 'selectionGainDb effectiveDiversityGainDb notes'],
      [size, 'bestSize proposal'],
      [size.proposal, 'title changes passes before after design'],
      [
        size.proposal.after,
        'maxCorrelation ambiguity steeredTo sidelobeDb zenithSidelobeDb efficiency lowestMegDb',
      ],
    ])
      expect(Object.keys(result)).toEqual(includes(fields));
  });

  it('the bearing error and the fading part', () => {
    for (const command of ['beam', 'plot']) expect(flagsOf(command)).toEqual(includes('--snr --snapshots'));
    const beam = library.beamFigures(PAPER_RING, { snrDb: 0, snapshots: 10 });
    expect(Object.keys(beam)).toEqual(includes('bearingErrorDeg'));
    expect(Object.keys(library.performanceMetrics(PAPER_RING))).toEqual(includes('maxFadingCorrelation'));
  });

  // The values are the product's own. Other tests hold these paths against independent references.
  it.each([
    ['coupled', [-0.230494, -0.659152]],
    ['embedded', [-0.093221, 0.051143]],
    ['mounted', [0.45409, -0.167961]],
  ])('that %s.array.json opens whole and means the same', async (name, firstWithLast) => {
    const path = `test/compatibility/${name}.array.json`;
    const opened = await library.readDesign(path);
    expect(JSON.parse(JSON.stringify(opened))).toEqual(JSON.parse(readFileSync(path, 'utf8')));
    const matrix = library.correlationMatrix(opened);
    const { real, imag } = entry(matrix, 1, matrix.size);
    expect(Math.hypot(real - firstWithLast[0], imag - firstWithLast[1])).toBeLessThan(1e-4);
  });
});

describe('the additions for one verdict promise', () => {
  it('these finding codes and fields', () => {
    expect(FINDING_CODES).toEqual(
      includes('high-vswr outside-outline too-close overlapping-dipoles optimistic-figure'),
    );
    const { proposal } = library.smallestSize(PAPER_RING);
    const layout = library.optimizeLayout({ ...PAPER_RING, array: ring(0.5, 2), outline: { radius: 1 } });
    for (const result of [proposal, layout]) {
      expect(Object.keys(result)).toEqual(includes('passes requirements notes'));
      expect(Object.keys(result.requirements[0])).toEqual(includes('key limit before after passed passes'));
    }
  });
});

describe("the additions for a laboratory's files promise", () => {
  it('these finding codes, flags and fields', () => {
    expect(FINDING_CODES).toEqual(includes('unmeasured inconsistent-data unstated-frequency'));
    expect(flagsOf('import')).toContain('--ports');
    expect(library.bandFigures(PAPER_RING)).toHaveProperty('megMultiplexingEfficiencyDb');
  });
});

describe("the additions for an analyser's view promise", () => {
  it('these flags, kinds and parts', () => {
    for (const command of ['band', 'plot']) expect(flagsOf(command)).toContain('--band');
    const file = 'examples/router/router.s3p';
    expect(library.plotSvg(file, { kind: 'smith', band: '2.4-2.48 GHz' })).toContain('Smith chart');
    for (const part of ['match', 'smith', 'vswr', 'impedance', 'phase'])
      expect(library.plotSvg(file, { part })).toContain('<svg');
  });
});

describe('the additions for feed networks promise', () => {
  it('this export, this command, these options and this finding code', () => {
    expect(Object.keys(library)).toContain('matchPorts');
    expect(commands).toContain('matchPorts');
    expect(flagsOf('match')).toEqual(includes('--q --apply'));
    expect(FINDING_CODES).toContain('feed-resonance');
  });
});

describe('the additions for poses promise', () => {
  it('this export, its fields, this command and this kind of plot', () => {
    const design = { ...PAPER_RING, poses: { azimuth: { step: 90 }, roll: [0, 90], coverage: 0.5 } };
    expect(Object.keys(library.poseFigures(design))).toEqual(
      includes('labels poses maxCorrelation megDb passingShare notes'),
    );
    expect(flagsOf('poses')).toContain('--format');
    expect(library.plotSvg(design, { kind: 'poses' })).toContain('<svg');
  });
});

describe('the additions for figures in a paper promise', () => {
  it('these flags and options', () => {
    expect(flagsOf('plot')).toEqual(includes('--bare --width'));
    expect(library.plotSvg(PAPER_RING, { bare: true })).toMatch(/^<svg[^>]* width="88mm".*<desc>/);
    for (const width of ['127mm', '12.7cm', '5in', '360pt'])
      expect(library.plotSvg(PAPER_RING, { width })).toMatch(/^<svg[^>]* width="127mm"/);
  });

  it("these values of the export command's `what`", () => {
    const each = (stems, formats) =>
      stems.split(' ').flatMap((stem) => formats.split(' ').map((format) => `${stem}.${format}`));
    const offered = ALL_SUBJECTS.flatMap(({ stem, formats }) => each(stem, Object.keys(formats).join(' ')));
    expect(offered).toEqual(
      expect.arrayContaining([
        ...each('heatmap curve array feed pattern band smith beam poses eigenvalues outage', 'svg png'),
        ...each('matrix covariance sqrt covariance-sqrt', 'npy mat csv json'),
        ...each('curve pairs band', 'csv'),
        ...each('patterns', 'npy mat ffs csv'),
        ...['report.html', 'network.snp', 'structure.nec'],
      ]),
    );
  });
});

describe('the additions for patterns and beams promise', () => {
  it('these views and this polarisation', () => {
    expect(flagsOf('plot')).toContain('--view');
    expect(library.plotSvg(PAPER_RING, { kind: 'pattern', view: '3d', polarization: 'auto' })).toMatch(
      /in 3D.*Eθ/,
    );
    const [polar, cartesian] = ['polar', 'cartesian'].map((view) =>
      library.plotSvg(PAPER_RING, { kind: 'beam', part: 'azimuth', view }),
    );
    expect(cartesian).toBe(library.plotSvg(PAPER_RING, { kind: 'beam', part: 'azimuth' }));
    expect(polar).not.toContain('Azimuth φ');
    expect(() => library.plotSvg(PAPER_RING, { kind: 'beam', view: '3d' })).toThrow(/"cartesian" or "polar"/);
  });
});

it('the commands that set a band and a limit are promised', () => {
  expect(commands).toEqual(includes('setBand setLimit'));
});
