import { withRunningTimeFinding, FINDINGS, recheck } from './registry';

test('there is one gap, two findings are minor, and the rest are wording', () => {
  expect(withRunningTimeFinding(FINDINGS).map(({ grade, id }) => `${grade} ${id}`)).toEqual([
    'gap new-midpoint',
    'minor middle-path',
    'minor running-time',
    'wording maximal-matching',
    'wording another-midpoint',
    'wording augmenting-footnote',
    'wording odd-cycle',
  ]);
});

test.each(FINDINGS)(
  '$id is confirmed on its example, and not once the walk is changed',
  (finding) => {
    expect(recheck(finding).confirmed).toBe(true);
    const { walk } = finding.example;
    const changed = recheck({
      ...finding,
      example: {
        ...finding.example,
        walk: [...walk.slice(0, -1), walk.length === 2 ? 1 : walk[0]],
      },
    });
    expect([changed.confirmed, changed.witness.reason]).toEqual([
      false,
      expect.stringMatching(/^not true: /),
    ]);
  },
);

test.each(FINDINGS)('every vertex that the text of $id names is in its picture', (finding) => {
  const { slip, repair, witness } = recheck(finding);
  const named = [slip, repair, witness.reason].join(' ').match(/\b[u-z]\d?\b/g) ?? [];
  expect(witness.labels?.flatMap((label) => label.split('='))).toEqual(
    expect.arrayContaining(named),
  );
});
