import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { engines, scripts } from '../package.json';
import { MAIN, scratchFolder } from './cli.fixtures';

const folder = scratchFolder();
const oldest = engines.node.replace('>=', '');

/** Runs `tripath --version` in a process that reports this version of Node. */
function runOnNode(version: string) {
  const preload = join(folder, 'version.js');
  writeFileSync(
    preload,
    `Object.defineProperty(process.versions, 'node', { value: '${version}' })`,
  );
  return spawnSync(process.execPath, ['-r', preload, MAIN, '--version'], { encoding: 'utf8' });
}

test.each(['20.0.0', '18.20.4', '8.17.0'])('Node %s is refused in one line', (version) => {
  expect(runOnNode(version)).toMatchObject({
    status: 3,
    stdout: '',
    stderr: `error: tripath needs Node ${oldest} or later, but this is ${version}\n`,
  });
});

test.each([oldest, '20.10.0', '100.0.0-pre'])('Node %s is accepted', (version) => {
  expect(runOnNode(version)).toMatchObject({ status: 0, stderr: '' });
});

test('a release needs the tests as well as every tier of the gate', () => {
  expect(scripts.prepublishOnly).toBe('npm test && npm run verify -- --tier all');
});
