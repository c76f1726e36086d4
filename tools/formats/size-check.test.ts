import { LIMITS } from '../../src/graph/limits';
import { checkSize } from './size-check';

const ids = Array.from({ length: 60 }, (_, i) => i + 101);
/** The 60 edges of a cycle on 60 vertices. */
const cycle = (write: (u: number, v: number) => string, separator = ', ') =>
  ids.map((id, i) => write(id, ids[(i + 1) % 60])).join(separator);
const limit = (key: string, value: number) =>
  jest.replaceProperty(LIMITS as Record<string, number>, key, value);

afterEach(() => jest.restoreAllMocks());

describe.each([
  [
    'GraphML',
    `<graphml>${cycle((u, v) => `<node id="${u}"/><edge source="${u}" target="${v}"/>`, '')}`,
  ],
  ['GML', `graph [ ${cycle((u, v) => `node [ id ${u} ] edge [ source ${u} target ${v} ]`, ' ')}`],
  [
    'node-link JSON',
    `{"nodes": [${cycle((u) => `{"id": ${u}}`)}], "links": [${cycle((u, v) => `{"source": ${u}, "target": ${v}}`)}]}`,
  ],
  ['a dictionary', `graph = {${cycle((u, v) => `'${u}': ['${v}']`)}}`],
  ['pairs', `{"edges": [${cycle((u, v) => `["${u}", "${v}"]`)}]}`],
  ['pairs with weights', `[${cycle((u, v) => `(${u}, ${v}, ${u * v})`)}]`],
  ['pairs with attributes', `[${cycle((u, v) => `(${u}, ${v}, {'weight': ${u * v}})`)}]`],
  ['pairs from NumPy', `[${cycle((u, v) => `[${u} ${v}]`, '\n ')}]`],
  ['pairs on lines', cycle((u, v) => `(${u}, ${v})`, '\n')],
  ['lists', cycle((u, v) => `${u}: ${v}`, '\n')],
])('%s', (_, text) => {
  test.each(['vertices', 'edges'])('passes at the limit on %s, and is refused past it', (key) => {
    limit('vertices', 60);
    limit('edges', 60);
    checkSize(text);
    limit(key, 59);
    expect(() => checkSize(text)).toThrow(`60 ${key} are past the limit of 59`);
  });
});

test.each([
  ['a dictionary of dictionaries', `{${cycle((u, v) => `${u}: {${v}: {'weight': 1}}`)}}`],
  ['two long rows', `${ids.join(' ')} `.repeat(4000).concat('\n').repeat(2)],
  ['rows of uneven length', `[[], ${cycle((u, v) => `[${u}, ${v}]`)}]`],
])('the vertices of %s are counted once each', (_, text) => {
  limit('vertices', 60);
  checkSize(text);
  limit('vertices', 59);
  expect(() => checkSize(text)).toThrow('60 vertices');
});

test('the zeros of a matrix are not counted', () => {
  const text = `[${`[${'0, 0.0, 10.5, '.repeat(1000)}0],\n`.repeat(3)}]`;
  limit('vertices', 5000);
  limit('edges', 3000);
  checkSize(text);
  limit('edges', 2999);
  expect(() => checkSize(text)).toThrow('3,000 edges');
});
