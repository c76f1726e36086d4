import fc from 'fast-check';
import { Graph } from '../../src/graph/graph';
import { InputError } from '../../src/input-error';
import { graphs, namedEdges, read, readAll, WRITERS, written } from './formats.fixtures';
import type { Format } from './options';

const FORMATS = Object.keys(WRITERS) as Format[];
const SAMPLE = Graph.fromEdges(8, [
  [0, 1],
  [1, 4],
  [2, 4],
  [5, 6],
]);

const unordered = (edges: string[][]) =>
  edges.map((ends) => JSON.stringify(ends.toSorted())).sort();

describe.each(FORMATS)('%s', (format) => {
  const { text } = written(format, SAMPLE);

  test('is told from its content, and gives back the graph and its labels', async () => {
    const property = fc.asyncProperty(
      graphs,
      fc.integer({ min: 1, max: 300 }),
      async (graph, chunk) => {
        const file = written(format, graph);
        const { graphs: found, warnings } = await readAll(file.text, { chunk });
        expect([found.length, warnings]).toEqual([1, []]);
        expect(unordered(namedEdges(found[0]))).toEqual(unordered(file.edges));
        expect(found[0].labels).toEqual(
          WRITERS[format].isBare ? [...new Set(file.edges.flat())] : file.labels,
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(text, 'utf16le').swap16()],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['bare CR', text.replaceAll('\n', '\r')],
    [
      'empty rows',
      `\n${WRITERS[format].hasMeaningfulBlanks ? text : text.replaceAll('\n', '\n \n')}`,
    ],
    ['no final line end', text.trimEnd()],
  ])('reads the same with %s', async (_, saved) => {
    expect(await read(saved, { chunk: 3 })).toEqual(await read(text));
  });

  test('meets damage with a graph or an input error that names a line', async () => {
    const rubbish = fc.string({
      unit: fc.constantFrom(...'"\'<>[]{}:,;#%&-~ \t\n09ae\\/'),
      maxLength: 4,
    });
    let refused = 0;
    const property = fc.asyncProperty(
      fc.nat(text.length),
      fc.nat(4),
      rubbish,
      async (at, cut, added) => {
        const damaged = text.slice(0, at) + added + text.slice(at + cut);
        await readAll(damaged, { format }).catch((error) => {
          refused++;
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toMatch(/^line \d+: |^the input is empty/);
        });
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
    expect(refused).toBeGreaterThan(0);
  });
});

test.each(
  FORMATS.filter((format) => !WRITERS[format].isBare && format !== 'sparse6' && format !== 'metis'),
)('%s is refused with a line number wherever it is cut', async (format) => {
  const text = written(format, SAMPLE).text.trimEnd();
  for (let length = 1; length < text.length; length++) {
    await expect(read(text.slice(0, length), { format })).rejects.toThrow(/^line \d+: /);
  }
});
