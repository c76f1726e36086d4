import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { scratchFolder, tripath } from '../cli.fixtures';
import { EXPECTED_CENSUS } from '../commands/census.fixtures';

// Earlier releases wrote the files in these folders, and users keep files like them. Never
// regenerate one. A release that stores something new gets a new folder.

const folder = scratchFolder();

describe('files with no fingerprint', () => {
  const stored = (name: string) => join(__dirname, 'format-1', name);

  test('the reports of shards still merge, with their proofs and controls', () => {
    const shards = [stored('shard-0.json'), stored('shard-1.json')];
    const { status, stdout } = tripath(['merge', '--json', ...shards]);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      census: EXPECTED_CENSUS.slice(0, 6),
      proofs: [{ claim: 'claim-3', hypotheses: [{ needed: true }] }, { claim: 'theorem-2' }],
      controls: [{ id: 'case-3.2-exchanged', witness: { vertices: 7 } }],
    });
  });

  test.each([
    ['all', 7],
    ['trees', 12],
  ])(
    'a checkpoint from the middle of %s at %d vertices still resumes to the right census',
    (graphClass, n) => {
      const copy = join(folder, graphClass);
      copyFileSync(stored(`${graphClass}.checkpoint`), copy);
      const flags = `--json --tier exhaustive --claim theorem-2 --class ${graphClass} --min-n ${n} --max-n ${n}`;
      const { stdout } = tripath(['verify', ...flags.split(' '), '--checkpoint', copy]);
      expect(JSON.parse(stdout).census).toEqual(
        EXPECTED_CENSUS.filter((row) => row.class === graphClass && row.n === n),
      );
    },
  );

  test('an answer still certifies', () => {
    expect(tripath(['certify', stored('graph.txt'), stored('answer.json')]).status).toBe(0);
  });
});

describe('files with a fingerprint', () => {
  const stored = (name: string) => join(__dirname, 'format-1-with-fingerprints', name);
  const read = (file: string) => JSON.parse(readFileSync(file, 'utf8'));

  function unzipped(name: string) {
    writeFileSync(join(folder, name), gunzipSync(readFileSync(stored(`${name}.gz`))));
    return join(folder, name);
  }

  function merged(...files: string[]) {
    const { status, stdout, stderr } = tripath(['merge', '--json', ...files, '--out', folder]);
    expect([status, stderr]).toEqual([0, '']);
    return JSON.parse(stdout);
  }

  test('the shards of a full gate merge into a full pass of the claims that they had', () => {
    expect(merged(unzipped('full-0.json'), unzipped('full-1.json'))).toMatchObject({
      verdict: 'pass',
      scope: 'full',
      foreign: true,
      claims: Array(38).fill({ status: 'holds' }),
      proofs: Array(8).fill({ holds: true }),
      controls: Array(23).fill({ caught: true }),
      audits: Array(17).fill({ holds: true }),
      census: EXPECTED_CENSUS,
    });
  });

  test('a shard keeps its whole formal result', () => {
    const file = unzipped('formal.json');
    expect(read(file).formal.replay.explorer.accepted).toBeGreaterThan(0);
    expect(merged(file).formal).toEqual(read(file).formal);
  });

  test('the checkpoint of one shard resumes, since each of its jobs is still in that shard', () => {
    const copy = join(folder, 'shard.checkpoint');
    copyFileSync(stored('shard.checkpoint'), copy);
    const { command, fingerprint, done } = read(copy);
    const { stdout } = tripath([...command.split(' ').slice(1), '--json', '--checkpoint', copy]);
    expect(JSON.parse(stdout)).toMatchObject({ verdict: 'pass', otherCode: [fingerprint] });
    expect(read(copy).done.slice(0, done.length)).toEqual(done);
  });

  test.each(['local-search.json', 'exact.json'])('the answer %s still certifies', (answer) => {
    expect(tripath(['certify', stored('graph.txt'), stored(answer)]).status).toBe(0);
  });
});
