import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { MAIN, scratchFolder, tripath } from '../cli.fixtures';

const folder = scratchFolder();
const page = readFileSync(join(__dirname, '..', '..', 'docs', 'gate.md'), 'utf8');
const recipe = /### GNU Parallel[^]+?```sh\n([^`]+)```/.exec(page)?.[1] ?? 'false';

/** Runs the recipe with a `tripath` on the PATH that first does `prelude`. */
function runRecipe(prelude: string, N = '8', commands = recipe) {
  const script = `#!/bin/sh\n${prelude}\nexec "${process.execPath}" "${MAIN}" "$@"\n`;
  writeFileSync(join(folder, 'tripath'), script, { mode: 0o755 });
  const env = {
    ...process.env,
    N,
    M: '4',
    PATH: folder + delimiter + process.env.PATH,
    HOME: folder,
  };
  return spawnSync('bash', ['-c', commands], { cwd: folder, env, encoding: 'utf8' });
}

test('the GNU Parallel recipe resumes after a lost shard, and gives the unsharded report', () => {
  const broken = runRecipe('case "$*" in *2/4*) kill -9 $$ ;; esac');
  expect(broken.status).not.toBe(0);

  expect(runRecipe('echo "$*" >> calls').status).toBe(0);
  expect(readFileSync(join(folder, 'calls'), 'utf8').match(/--shard \S+/g)).toEqual([
    '--shard 2/4',
  ]);
  const whole = tripath(
    'verify --json --tier exhaustive --min-n 8 --tie-breaks reference'.split(' '),
  );
  expect(readFileSync(join(folder, 'reports', 'report.json'), 'utf8')).toBe(whole.stdout);
});

const swept = () => {
  const { census } = JSON.parse(readFileSync(join(folder, 'reports', 'report.json'), 'utf8'));
  return census.map(({ n, graphs }: { n: number; graphs: number }) => [n, graphs]);
};

test('run again for another order, it sweeps that order and no other', () => {
  expect(runRecipe('', '5').status).toBe(0);
  expect(swept()).toEqual([[5, 34]]);
});

/** Runs an array of two tasks at once, and runs the merge only if it depends on that job's id. */
const SBATCH = `#!/bin/sh
case "$1 $2" in
  '--parsable --array=0-1') for i in 0 1; do SLURM_ARRAY_TASK_ID=$i sh "$4"; done; echo "$PRINTED" ;;
  '--dependency=afterany:77 --wrap') sh -c "$3" ;;
  *) exit 1 ;;
esac`;

test.each([
  ['77', '4', 11],
  ['77;cluster', '3', 4],
])('the Slurm recipe works when sbatch prints %s', (printed, order, graphs) => {
  const [, script, , submit] = page.slice(page.indexOf('### Slurm')).split(/```(?:sh\n)?/);
  writeFileSync(join(folder, 'sweep.sbatch'), script);
  writeFileSync(join(folder, 'sbatch'), SBATCH, { mode: 0o755 });
  expect(runRecipe('', order, `export PRINTED='${printed}' M=2\n${submit}`).status).toBe(0);
  expect(swept()).toEqual([[Number(order), graphs]]);
});
