import {
  augmentingLadder,
  nestedBlossoms,
  pathGraph,
  bottleneck,
} from '../../../properties/generators/families';
import { graphOfPaths } from '../../../properties/generators/specimen';
import { enumerateGraphs } from '../../../exhaustive/graph-enum';
import { PAPER_TOKEN_RULES } from '../../../src/analysis/token-rules';
import { checkPartition } from '../../../src/certificates/partition';
import { Graph } from '../../../src/graph/graph';
import { disjointUnion } from '../../../src/graph/operations';
import { edgesOf, Partition, type Path } from '../../../src/graph/partition';
import { EXAMPLES } from './examples';
import { Narrator } from './narrator';
import { inequalitiesStep } from './optimum-steps';
import type { StepKind } from './step';
import { storyAgainst, tellStory, type Story } from './story';
import { storyAsText } from '../../../cli/terminal/story-text';
import { tokenSteps } from './token-steps';

const numbered = (graph: Graph) => ({ graph, labels: graph.vertices().map(String) });
const ofKind = ({ steps }: Story, kind: StepKind) => steps.filter((step) => step.kind === kind);
const words = (story: Story, kind: StepKind) =>
  ofKind(story, kind)
    .flatMap(({ text, items = [] }) => [...text, ...items])
    .join('\n');
const tokensOf = (graph: Graph, output: Path[], optimum: Path[]) => [
  ...tokenSteps(new Narrator(numbered(graph)), new Partition(output), new Partition(optimum)),
];

describe('the examples', () => {
  test('blossom: the augmenting path goes the long way round it', async () => {
    const story = await tellStory(EXAMPLES.blossom());
    expect(words(story, 'blossom')).toContain('odd cycle b–c–d–e–f–b');
    expect(words(story, 'augment')).toContain('r–a–b–f–e–d–c–g–h–t');
    expect(words(story, 'matching')).toContain('M*: a–r, b–f, c–g, d–e, h–t');
  });

  test('saving-path: the swap passes three 3-paths', async () => {
    const story = await tellStory(EXAMPLES['saving-path']());
    expect(words(story, 'save')).toMatch(
      /v0–w1–u1–w2–u2–w3–u3–u4 .* through 3 .* \(Subcase 2\.2\)/,
    );
    expect(ofKind(story, 'saved')[0].items).toEqual([
      'into Q: v0–w1, u1–w2, u2–w3, u3–u4',
      'out of Q: w1–u1, w2–u2, w3–u3',
      'new 3-paths: v0–w1–v1, u1–w2–v2, u2–w3–v3, u3–u4–v4',
    ]);
    expect(ofKind(story, 'save')[0].scene.singletons).toEqual([11]);
    expect(ofKind(story, 'saved')[0].scene.singletons).toEqual([]);
  });

  test('barrier: one singleton cannot be saved', async () => {
    const story = await tellStory(EXAMPLES.barrier());
    expect(words(story, 'singleton-barrier')).toMatch(/S = \{w1, w2\}[^]*5 − 2·2 = 1 = \|Q1\|/);
  });

  test('merge: the middle edge is cut', async () => {
    const story = await tellStory(EXAMPLES.merge());
    expect(words(story, 'merged')).toContain(
      'middle edge v2–u2 leaves the 3-paths v1–u1–v2, u2–v3–u3',
    );
  });

  test('tight: every optimal path receives 4/3, and every inequality is an equality', async () => {
    const story = await tellStory(EXAMPLES.tight());
    expect(ofKind(story, 'tokens').map(({ title }) => title)).toEqual([
      'Tokens: Case 3.1',
      'Tokens: Case 3.3',
    ]);
    expect(ofKind(story, 'receipts')[0].scene.notes?.map(({ text }) => text)).toEqual(
      Array(9).fill('4/3'),
    );
    expect(words(story, 'inequalities').match(/Eq\. \(\d\) holds.*/g)).toEqual([
      'Eq. (4) holds: 0 = 0',
      'Eq. (5) holds: 27 = 27',
      'Eq. (6) holds: 12 = 12',
      'Eq. (7) holds: 39 = 39',
    ]);
    expect(words(story, 'inequalities')).toContain(
      '|Q| = 13 and |Q*| = 9: a ratio of 13/9, exactly',
    );
  });
});

test('on every graph of 6 vertices, and some more, each scene shows what is in the graph', async () => {
  const others = [Graph.fromEdges(0, []), nestedBlossoms(3).graph, bottleneck(2).graph];
  for (const graph of [...enumerateGraphs({ order: 6, class: 'all' }), ...others]) {
    const story = await tellStory(numbered(graph));
    expect(story.outcome).toBe('holds');
    expect(storyAsText(story)).not.toMatch(/undefined|NaN|FAILS|MORE/);
    const drawn = story.steps.flatMap(({ scene }) => [scene.paths, scene.optimum, scene.highlight]);
    expect(
      drawn.flatMap((paths) => edgesOf(paths ?? [])).filter(([u, v]) => !graph.hasEdge(u, v)),
    ).toEqual([]);
    for (const { scene } of (['attach', 'saved', 'merged'] as const).flatMap((kind) =>
      ofKind(story, kind),
    )) {
      expect(checkPartition(graph, scene.paths ?? [])).toBeUndefined();
    }
    const [, matched] = /= (\d+) = \|M\*\|/.exec(words(story, 'matching-barrier')) ?? [];
    expect(Number(matched)).toBe(ofKind(story, 'matching')[0].scene.paths?.length);
  }
});

test('every case of Fig. 8 is told, with each share beside the end that gets it', () => {
  const pairs: [Path[], Path[]][] = [
    [
      [
        [0, 1],
        [2, 3],
      ],
      [[0], [1, 2, 3]],
    ],
    [[[0, 1]], [[0, 1]]],
    [
      [[1, 2]],
      [
        [0, 1],
        [2, 3, 4],
      ],
    ],
    [
      [
        [0, 1],
        [2, 3],
      ],
      [
        [0, 1, 2],
        [3, 4, 5],
      ],
    ],
    [
      [[3, 2]],
      [
        [0, 1, 2],
        [3, 4, 5],
      ],
    ],
  ];
  const steps = pairs.flatMap(([output, optimum]) => tokensOf(pathGraph(6).graph, output, optimum));
  const told = steps.filter(({ kind }) => kind === 'tokens');
  expect(new Set(told.map(({ title }) => title))).toEqual(
    new Set(PAPER_TOKEN_RULES.map(({ name }) => `Tokens: ${name}`)),
  );
  expect(told.flatMap(({ text }) => text).join()).not.toContain('undefined');
  const split = told.find(({ title }) => title.endsWith('3.2'));
  expect(split?.items).toEqual(['2–3 gives 1/3 to 0–1–2 and 2/3 to 3–4–5']);
  expect(split?.scene.notes).toEqual([
    { on: [2, 3], text: '1/3', atFirstEnd: true },
    { on: [3, 2], text: '2/3', atFirstEnd: true },
  ]);
});

describe('a pair that breaks the analysis is not told as if it held', () => {
  test('an output with a merge left breaks Claim 3, Eqs. (6) and (7) and the ratio', () => {
    const output = [
      [0, 1],
      [2, 3],
      [4, 5],
    ];
    const optimum = [
      [0, 1, 2],
      [3, 4, 5],
    ];
    const receipts = tokensOf(pathGraph(6).graph, output, optimum).at(-1);
    expect(receipts?.refutes).toBe(true);
    expect(receipts?.items?.[0]).toBe('3–4–5 receives 2/3 + 1 = 5/3, MORE than the 4/3 allowed');
    const { refutes, items, text } = inequalitiesStep(
      new Partition(output),
      new Partition(optimum),
    );
    expect(refutes).toBe(true);
    expect(items?.join('\n').match(/.*FAILS.*/g)).toEqual([
      'Eq. (6) FAILS: 3 > 8/3',
      'Eq. (7) FAILS: 9 > 26/3',
    ]);
    expect(text[1]).toContain('3/2, ABOVE the bound');
  });

  test('a false optimum, with a 2-path between two singletons, refutes the story', () => {
    const best = { partition: new Partition([[0], [1]]), lowerBound: 2, optimal: true };
    expect(storyAgainst(numbered(graphOfPaths(2, [[0, 1]])), best).outcome).toBe('refuted');
  });
});

test('without a proved optimum, the story ends at Q and says so', () => {
  const best = {
    partition: new Partition([
      [0, 1],
      [2, 3],
      [4, 5],
    ]),
    lowerBound: 2,
    optimal: false,
  };
  const story = storyAgainst(EXAMPLES.merge(), best);
  expect(story.outcome).toBe('unfinished');
  expect(story.steps.slice(-2).map(({ kind }) => kind)).toEqual(['output', 'no-optimum']);
  expect(words(story, 'no-optimum')).toContain('between 2 and 3 paths');
});

test('a large graph is told in a few pages, which say what they leave out', async () => {
  const parts = [pathGraph(6000).graph, augmentingLadder(3000).graph];
  const story = await tellStory(numbered(disjointUnion(parts)));
  expect(ofKind(story, 'merge')).toHaveLength(10);
  expect(words(story, 'output')).toMatch(
    /\d{4} merges \(the first 10 are told\)[^]*\(\d{4} more\)/,
  );
  expect(words(story, 'graph')).toContain('too large to draw');
  expect(storyAsText(story).length).toBeLessThan(15_000);
});
