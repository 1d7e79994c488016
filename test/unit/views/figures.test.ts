import { Parser } from 'htmlparser2';
import { describe, expect, it } from 'vitest';
import { adjustmentEdits } from '../../../src/document/edits/controls';
import { applyEdits } from '../../../src/document/edits/edit';
import { plotSvg, readDesign } from '../../../src/index';
import { alarmColour } from '../../../src/views/colourMaps';
import { drawingFrame, drawingSvg, pixelsOf } from '../../../src/views/drawing/drawing';
import { HOME } from '../../../src/views/drawing/projection';
import { drawingSceneOf } from '../../../src/views/drawing/scene';
import { heatmapOf } from '../../../src/views/heatmap';
import { cellOf, valueOf } from '../../../src/views/heatmapCells';
import { heatmapImage } from '../../../src/views/heatmapImage';
import { PRINT_PALETTE } from '../../../src/views/palette';
import { namingOf, portLabel } from '../../../src/views/portNames';
import { isZoomGesture, zoomModifier } from '../../../webview/platform';
import { draggedTo, zoomedAbout } from '../../../webview/preview/camera';
import { custom, QUICK_EXAMPLES, PAPER_RING, sourceOf, studyFor, uniform } from '../../support/designs';

const quietly = () => {};

/** The words of an SVG, and the names of its elements. */
function parsed(svg) {
  const [texts, tags] = [[], new Set()];
  new Parser(
    {
      ontext: (text) => texts.push(text),
      onopentagname: (name) => tags.add(name),
      onclosetag: () => texts.push(' '),
    },
    { xmlMode: true },
  ).end(svg);
  return { words: texts.join('').replace(/\s+/g, ' '), tags };
}

describe('a figure as SVG', () => {
  it.each(Object.keys(QUICK_EXAMPLES))(
    'of %s carries its name and its channel, in every kind that it has',
    { tags: 'slow' },
    (file) => {
      const design = readDesign(`examples/${file}`);
      const kinds = [
        'heatmap',
        'curve',
        'beam',
        'pattern',
        ...(design.array.type === 'embedded' ? [] : ['array']),
      ];
      for (const kind of (design.frequency ?? design.band) ? [...kinds, 'band'] : kinds) {
        const svg = plotSvg(design, { kind });
        expect(parsed(svg).words).toMatch(new RegExp(`${design.name}.*Channel: \\w`));
        expect(svg.replace(/base64,[^"]*/g, '')).not.toMatch(/NaN|undefined|Infinity/);
      }
    },
  );

  it("keeps users' text as text", () => {
    const name = '</title><script>a</script>';
    const design = {
      ...PAPER_RING,
      name: `${name}\uffff`,
      array: custom({ name: '<b>&', position: [0, 0] }, [0, 0.1]),
    };
    for (const kind of ['heatmap', 'curve', 'array', 'pattern']) {
      const { words, tags } = parsed(plotSvg(design, { kind }));
      expect(words).toContain(`${name}\ufffd`);
      expect(words).toContain('<b>&');
      expect([tags.has('script'), tags.has('b')]).toEqual([false, false]);
    }
  });

  it.each([
    [{ kind: 'curve', axis: 'size' }, /axis must be "frequency" or "azimuth"/],
    [{ kind: 'array' }, /has no size/],
    [{ frequency: '2.45 GHz' }, /They have 2.4 GHz, 2.44 GHz and 2.48 GHz/],
    [{ kind: 'band', part: 'gain' }, /part must be "ecc", /],
    [{ kind: 'curve', pair: [1, 4] }, /from 1 to 3/],
    [{ azimuth: 30 }, /"azimuth" is for the kind "beam" or "pattern"/],
  ])('refuses %j, and never draws something else', (options, message) => {
    expect(() => plotSvg(readDesign('examples/router.array.json'), options)).toThrow(message);
  });
});

describe('a large heatmap', () => {
  const panel = {
    array: { type: 'rectangular', rows: 16, columns: 16, spacing: 0.5 },
    element: { slants: [45, -45] },
    channel: PAPER_RING.channel,
  };

  it('keeps a bright diagonal, and names ports by row, column and slant', () => {
    const study = studyFor(panel);
    const view = heatmapOf(study, 'magnitude', undefined, quietly);
    expect([view.block, valueOf(view, cellOf(view, [100, 100]))]).toEqual([2, 1]);
    expect(portLabel(namingOf(study), 37)).toBe('r2 c3 −45°');
  });

  it('shows its one bad pair in the alarm colour, on fewer pixels than it has cells', () => {
    const positions = Array.from({ length: 250 }, (_, i) => [i === 201 ? 6.01 : 3 * i, 0]);
    const study = studyFor({ array: custom(...positions), channel: { azimuth: uniform(70, 40) } });
    const view = heatmapOf(study, 'magnitude', undefined, quietly);
    const { pixels, width } = heatmapImage({ view, colourMap: 'viridis' }, 100, true);
    const alarmed = [...Array(width * width).keys()].filter(
      (at) => String(pixels.subarray(4 * at, 4 * at + 3)) === String(alarmColour('viridis')),
    );
    expect(alarmed).toEqual([80, 80 * width]);
  });
});

describe('the drawing', () => {
  const design = { ...PAPER_RING, array: custom([0, 0], [1, 0.5, 0.4], [-1, 1]) };
  const scene = drawingSceneOf(sourceOf(design));
  const optionsFor = (projection, camera = HOME) => ({
    size: [400, 400],
    palette: PRINT_PALETTE,
    viewpoint: { ...camera, projection },
  });

  it.each(['top', 'front', 'side', '3d'])(
    'keeps a dragged element, and what is zoomed on, under the pointer: %s',
    (projection) => {
      const options = optionsFor(projection);
      const [frame, { position }] = [drawingFrame([scene], options), scene.sites[1]];
      const [x, y] = pixelsOf(position, options.viewpoint, frame);
      const moved = draggedTo(position, [30, -20], options.viewpoint, frame).map(
        (value, axis) => value ?? position[axis],
      );
      expect(pixelsOf(moved, options.viewpoint, frame)).toEqual([
        expect.closeTo(x + 30, -0.3),
        expect.closeTo(y - 20, -0.3),
      ]);
      const zoomed = optionsFor(projection, zoomedAbout(HOME, 3, [x, y], frame));
      expect(pixelsOf(position, zoomed.viewpoint, drawingFrame([scene], zoomed))).toEqual([
        expect.closeTo(x, 6),
        expect.closeTo(y, 6),
      ]);
    },
  );

  it('writes a drag in a turned array so that the element lands where it was dropped', () => {
    const source = sourceOf({ ...design, orientation: { azimuth: 40, downtilt: 10 } });
    const text = applyEdits(
      source.text,
      adjustmentEdits(source, { control: 'site', site: 1, position: [2, -1, null] }),
    );
    const height = source.array.layout.positions[1][2];
    expect(sourceOf(text).array.layout.positions[1]).toEqual(
      [2, -1, height].map((value) => expect.closeTo(value, 3)),
    );
  });

  it('makes room for an outline, and draws it', () => {
    const outline = [
      [-5, -5, 0],
      [5, -5, 0],
      [5, 5, 0],
      [-5, 5, 0],
    ];
    const options = { ...optionsFor('top'), outline };
    expect(drawingFrame([scene], options).x.max).toBeGreaterThan(5);
    expect(drawingSvg(scene, options).text).toContain('class="outline"');
  });
});

it('the wheel zooms with Cmd on a Mac, and with Ctrl elsewhere', () => {
  const platforms = ['MacIntel', 'Win32', 'Linux x86_64'];
  expect(platforms.map(zoomModifier)).toEqual(['meta', 'ctrl', 'ctrl']);
  expect(platforms.map((platform) => isZoomGesture({ metaKey: true, ctrlKey: false }, platform))).toEqual([
    true,
    false,
    false,
  ]);
});
