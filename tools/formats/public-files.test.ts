/** Files as people saved them, from a folder beside the project that a checkout may lack. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readAll } from './formats.fixtures';

const FOLDER = join(__dirname, '../../../shared/graphs');
const SOURCES = join(FOLDER, 'SOURCES.tsv');

if (existsSync(SOURCES)) {
  const [, ...rows] = readFileSync(SOURCES, 'utf8')
    .trimEnd()
    .split('\n')
    .map((row) => row.split('\t'));

  describe.each(['by name', 'with no name'])('%s', (how) => {
    test.each(rows)('%s', async (file, _format, _repository, _path, vertices, edges, quirks) => {
      const reading = readAll(readFileSync(join(FOLDER, file)), {
        name: how === 'by name' ? file : '',
      });
      const graphs = (await reading).graphs.map(({ graph }) => graph);
      const [, count = 1, allEdges = edges] =
        /MULTI: (\d+) graphs .* (\d+) edges in all/.exec(quirks) ?? [];
      const found = [
        graphs[0].order,
        graphs[0].size,
        graphs.length,
        graphs.reduce((sum, { size }) => sum + size, 0),
      ];
      expect(found).toEqual([vertices, edges, count, allEdges].map(Number));
    });
  });
} else {
  test.skip('public files give their counts (../shared/graphs is absent)', () => {});
}
