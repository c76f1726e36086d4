import { clique, completeBipartite, pathGraph } from '../../../properties/generators/families';
import { tightInstance } from '../../../properties/generators/tight-instance';
import { Graph } from '../../../src/graph/graph';
import { disjointUnion } from '../../../src/graph/operations';
import { AWKWARD_TEXTS, elementsOf } from '../markup.fixtures';
import { drawSvgFile, layOut, type Layout } from '.';
import { gapTo, overlap, pointsAlong } from './geometry';
import { isDrawable } from './limits';

const tight = tightInstance();
const inRow = (order: number) => Array.from({ length: order }, (_, x) => ({ x, y: 0 }));
const withClass = (svg: string, name: string) =>
  elementsOf(svg).filter(({ attributes }) => attributes.class?.split(' ').includes(name));

function leastGap({ curves, boxes }: Layout) {
  const gaps = [...curves.values()].flatMap((curve) =>
    boxes
      .filter((box) => box !== curve.from && box !== curve.to)
      .map((box) => Math.min(...pointsAlong(curve).map((point) => gapTo(box, point)))),
  );
  return Math.min(...gaps);
}

describe('a layout', () => {
  const scattered = disjointUnion([clique(3).graph, pathGraph(4).graph, Graph.fromEdges(5, [])]);

  test.each([
    ['the tight instance', tight.graph],
    ['K9', clique(9).graph],
    ['K3,12', completeBipartite(3, 12).graph],
    ['several components', scattered],
  ])('of %s keeps labels apart, and edges off other vertices', async (_, graph) => {
    const longLabels = graph.vertices().map((vertex) => `${'name '.repeat(vertex % 5)}${vertex}`);
    for (const labels of [undefined, longLabels]) {
      const layout = await layOut(graph, { labels });
      const { boxes } = layout;
      expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b, 10)))).toEqual([]);
      expect(leastGap(layout)).toBeGreaterThanOrEqual(4);
    }
  });

  test('is the same whatever was laid out before it', async () => {
    const first = drawSvgFile(await layOut(tight.graph), { title: 't' });
    await layOut(scattered);
    expect(drawSvgFile(await layOut(tight.graph), { title: 't' })).toBe(first);
  });

  test('keeps fixed positions, and bends only the edge that has a vertex in its way', async () => {
    const { boxes, curves } = await layOut(clique(3).graph, { positions: inRow(3) });
    expect(boxes.map(({ x }) => x)).toEqual([0, 72, 144]);
    expect([...curves].filter(([, { bend }]) => bend !== 0).map(([key]) => key)).toEqual(['0-2']);
  });

  test('draws an edge over a vertex where a wall of them leaves no way round', async () => {
    const wall = Array.from({ length: 9 }, (_, i) => ({ x: 1, y: 0.4 * (i - 4) }));
    const positions = [{ x: 0, y: 0 }, { x: 2, y: 0 }, ...wall];
    const svg = drawSvgFile(await layOut(Graph.fromEdges(11, [[0, 1]]), { positions }), {
      title: 't',
    });
    expect(svg.indexOf('class="overpass"')).toBeGreaterThan(svg.lastIndexOf('class="vertex"'));
  });

  test('is refused for too large a graph, or too few labels', async () => {
    expect([120, 121].map((order) => isDrawable(pathGraph(order).graph))).toEqual([true, false]);
    await expect(layOut(clique(29).graph)).rejects.toThrow('limited to 120 vertices and 400 edges');
    await expect(layOut(clique(3).graph, { labels: ['a'] })).rejects.toThrow('needs one label');
  });
});

describe('a picture', () => {
  test('shows Q solid, Q* dashed and the rest thin, and an edge in both twice', async () => {
    const layout = await layOut(pathGraph(5).graph, { positions: inRow(5) });
    const svg = drawSvgFile(layout, {
      title: 'Both',
      paths: [
        [1, 0],
        [2, 3],
      ],
      optimum: [[0, 1, 2]],
    });
    const outlines = (name: string) => withClass(svg, name).map(({ attributes }) => attributes.d);
    expect(outlines('paths').slice(0, 2)).toEqual(['M0 -4L72 -4', 'M144 0L216 0']);
    expect(outlines('optimum').slice(0, 2)).toEqual(['M0 4L72 4', 'M72 0L144 0']);
    expect(outlines('other')).toEqual(['M216 0L288 0']);
    expect(withClass(svg, 'optimum')[0].attributes['stroke-dasharray']).toBe('6 4');
    expect(withClass(svg, 'key')[0].text).toBe('QQ*');
    const [, title, background] = elementsOf(svg);
    expect([title.text, background.attributes.fill]).toEqual(['Both', '#fff']);
  });

  test('gives each kind of marked vertex a shape of its own', async () => {
    const content = { title: 't', barrier: [0], singletons: [1], offending: [2] };
    const shapes = withClass(drawSvgFile(await layOut(pathGraph(4).graph), content), 'vertex').map(
      ({ children }) => children.flatMap(({ attributes }) => attributes.rx ?? []).join(' '),
    );
    expect(shapes).toEqual(['2', '18 14', '14 15 6', '14']);
  });

  test('puts no note on a vertex or on another note', async () => {
    const layout = await layOut(tight.graph);
    const notes = [...tight.optimum.paths, ...tight.start.twoPaths].map((on) => ({
      on,
      text: '4/3',
    }));
    const plates = withClass(drawSvgFile(layout, { title: 't', notes }), 'note').map(
      ({ children }) => {
        const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) =>
          Number(children[0].attributes[name]),
        );
        return {
          x: x + width / 2,
          y: y + height / 2,
          halfWidth: width / 2,
          halfHeight: height / 2,
        };
      },
    );
    expect(plates).toHaveLength(21);
    const all = [...plates, ...layout.boxes];
    expect(plates.filter((a) => all.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  });

  test('draws no edge that the graph lacks', async () => {
    const svg = drawSvgFile(await layOut(Graph.fromEdges(2, [])), {
      title: 't',
      highlight: [[0, 1, 7]],
      paths: [[0, 1]],
    });
    expect(svg.slice(0, svg.indexOf('class="key"'))).not.toContain('<path');
  });

  test.each([0, 1])('can be of %i vertices', async (order) => {
    const svg = drawSvgFile(await layOut(Graph.fromEdges(order, [])), { title: 't' });
    expect(withClass(svg, 'vertex')).toHaveLength(order);
    expect(svg).not.toMatch(/NaN|Infinity/);
  });

  test('keeps labels as text, and a shortened one whole in its tooltip', async () => {
    const layout = await layOut(pathGraph(AWKWARD_TEXTS.length).graph, { labels: AWKWARD_TEXTS });
    const [text] = AWKWARD_TEXTS;
    const svg = drawSvgFile(layout, {
      title: text,
      notes: [{ on: [0], text }],
      barrier: [0],
      names: { barrier: text },
    });
    expect(new Set(elementsOf(svg).map(({ name }) => name))).toEqual(
      new Set(['svg', 'title', 'rect', 'g', 'path', 'text']),
    );
    expect(withClass(svg, 'vertex')[0].children.map((child) => child.text)).toEqual([
      text,
      '',
      '</script…ert(1)>',
    ]);
  });
});
