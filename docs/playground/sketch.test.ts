import { overlap } from '../../tools/pages/draw/geometry';
import { LARGEST_COORDINATE } from './limits';
import { boxesOf, EMPTY, freshLabel, withVertex, withVertexAt } from './sketch';

test.each([0, LARGEST_COORDINATE])(
  'vertices that all ask for the spot %d get one each, up to the limit',
  (x) => {
    let sketch = EMPTY;
    const add = () => (sketch = withVertex(sketch, freshLabel(sketch), { x, y: x }));
    for (let i = 0; i < 120; i++) add();
    const boxes = boxesOf(sketch);
    expect(new Set(sketch.labels).size).toBe(120);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    expect(withVertexAt(sketch, 1, sketch.centres[0])).toBe(sketch);
    expect(add).toThrow('too large');
  },
);

test('a graph of numbers goes on with numbers', () => {
  expect(freshLabel({ labels: ['7', '2'], edges: [] })).toBe('8');
  expect(freshLabel({ labels: ['7', 'a', 'c'], edges: [] })).toBe('b');
});
