import { tripath } from '../cli.fixtures';

// The gate cannot see its own exit status, so these tests follow each verdict all the way to it.
test.each([
  ['pass', 0, '--tier proofs --claim eq-7'],
  ['fail', 1, '--tier exhaustive --control start-has-fewest --class trees --min-n 6 --max-n 6'],
  ['incomplete', 3, '--tier proofs --claim swap'],
])('the verdict %s gives the exit status %d', (verdict, expected, flags) => {
  const { status, stdout } = tripath(['verify', '--json', '--workers=1', ...flags.split(' ')]);
  expect([JSON.parse(stdout).verdict, status]).toEqual([verdict, expected]);
});
