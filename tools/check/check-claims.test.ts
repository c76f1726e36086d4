import { pathGraph } from '../../properties/generators/families';
import { InputError } from '../../src/input-error';
import { checkClaims } from './check-claims';

test('a small graph has every run followed, and a large one a sample', async () => {
  expect(await checkClaims(pathGraph(6).graph, { ids: ['theorem-2'] })).toEqual({
    verdict: 'pass',
    runs: 'every',
    claims: [{ id: 'theorem-2', status: 'holds', exercised: expect.any(Number), undecided: [] }],
  });
  expect(await checkClaims(pathGraph(40).graph, { ids: ['lemma-2.2'] })).toMatchObject({
    runs: 'sampled',
    claims: [{ status: 'unexercised', undecided: [expect.stringContaining('too large')] }],
  });
});

test.each([
  [{ ids: [] }, 'at least one claim id'],
  [{ ids: ['theorem-3'] }, 'there is no claim "theorem-3"'],
  [{ seed: 0.5 }, 'options.seed must be a whole number'],
  [{ timeLimit: 0 }, 'options.timeLimit must be'],
  [{ claims: ['swap'] }, 'options.claims is unknown'],
])('%j is refused', async (options, message) => {
  const result = checkClaims(pathGraph(3).graph, options as never);
  await expect(result).rejects.toThrow(InputError);
  await expect(result).rejects.toThrow(message);
});
