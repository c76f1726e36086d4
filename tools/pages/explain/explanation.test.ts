import {
  pathsOfGrowingLength,
  nestedBlossoms,
  pathGraph,
  bottleneck,
} from '../../../properties/generators/families';
import { graphOfPaths } from '../../../properties/generators/test-graph';
import { enumerateGraphs } from '../../../exhaustive/graph-enum';
import { PAPER_TOKEN_RULES } from '../../../src/analysis/token-rules';
import { checkPartition } from '../../../src/certificates/partition';
import { Graph } from '../../../src/graph/graph';
import { disjointUnion } from '../../../src/graph/operations';
import { edgesOf, Partition, type Path } from '../../../src/graph/partition';
import { exactOptimum } from '../../../src/api/solve';
import { defaultAlgorithm, EXAMPLE_NAMES } from './example-names';
import { EXAMPLES } from './examples';
import { chooseWorstRun, REFERENCE_RUN } from './runs';
import { stepHtml } from './step-html';
import { GraphFormatter } from './graph-formatter';
import { inequalitiesStep, tradedRatioStep } from './optimum-steps';
import type { StepKind } from './step';
import { explainRun, type Explanation } from './explanation';
import { tokenSteps } from './token-steps';

const numbered = (graph: Graph) => ({ graph, labels: graph.vertices().map(String) });
const explained = async (subject, options = {}) =>
  explainRun(subject, await exactOptimum(subject.graph, 10), { ...REFERENCE_RUN, ...options });
const titlesOf = ({ steps }: Explanation) => steps.map(({ title }) => title);
const allText = ({ steps }) =>
  steps.flatMap(({ title, text, items = [] }) => [title, ...text, ...items]).join('\n');
const ofKind = ({ steps }: Explanation, kind: StepKind) =>
  steps.filter((step) => step.kind === kind);
const words = (explanation: Explanation, kind: StepKind) =>
  ofKind(explanation, kind)
    .flatMap(({ text, items = [] }) => [...text, ...items])
    .join('\n');
const tokensOf = (graph: Graph, output: Path[], optimum: Path[]) => [
  ...tokenSteps(new GraphFormatter(numbered(graph)), new Partition(output), new Partition(optimum)),
];

describe('the examples', () => {
  test('blossom: the augmenting path goes the long way round it', async () => {
    const explanation = await explained(EXAMPLES.blossom());
    expect(words(explanation, 'blossom')).toContain('odd cycle b–c–d–e–f–b');
    expect(words(explanation, 'augment')).toContain('r–a–b–f–e–d–c–g–h–t');
    expect(words(explanation, 'matching')).toContain('M*: a–r, b–f, c–g, d–e, h–t');
  });

  test('saving-path: the swap passes three 3-paths', async () => {
    const explanation = await explained(EXAMPLES['saving-path']());
    expect(words(explanation, 'save')).toMatch(
      /v0–w1–u1–w2–u2–w3–u3–u4 .* through 3 .* Subcase 2\.2/,
    );
    expect(ofKind(explanation, 'saved')[0].items).toEqual([
      'into Q: v0–w1, u1–w2, u2–w3, u3–u4',
      'out of Q: w1–u1, w2–u2, w3–u3',
      'new 3-paths: v0–w1–v1, u1–w2–v2, u2–w3–v3, u3–u4–v4',
    ]);
    expect(ofKind(explanation, 'save')[0].picture.singletons).toEqual([11]);
    expect(ofKind(explanation, 'saved')[0].picture.singletons).toEqual([]);
  });

  test('barrier: one singleton cannot be saved', async () => {
    const explanation = await explained(EXAMPLES.barrier());
    expect(words(explanation, 'singleton-barrier')).toMatch(
      /S = \{w1, w2\}[^]*5 − 2·2 = 1 = \|Q1\|/,
    );
  });

  test('merge: the middle edge is cut', async () => {
    const explanation = await explained(EXAMPLES.merge());
    expect(words(explanation, 'merged')).toContain(
      'middle edge v2–u2 leaves the 3-paths v1–u1–v2, u2–v3–u3',
    );
  });

  test('tight: every optimal path receives 4/3, and every inequality is an equality', async () => {
    const explanation = await explained(EXAMPLES.tight());
    expect(ofKind(explanation, 'tokens').map(({ title }) => title)).toEqual([
      'Tokens: Case 3.1',
      'Tokens: Case 3.3',
    ]);
    expect(ofKind(explanation, 'token-totals')[0].picture.notes?.map(({ text }) => text)).toEqual(
      Array(9).fill('4/3'),
    );
    expect(words(explanation, 'inequalities').match(/Eq\. \(\d\) holds.*/g)).toEqual([
      'Eq. (4) holds: 0 = 0',
      'Eq. (5) holds: 27 = 27',
      'Eq. (6) holds: 12 = 12',
      'Eq. (7) holds: 39 = 39',
    ]);
    expect(words(explanation, 'inequalities')).toContain(
      '|Q| = 13 and |Q*| = 9: a ratio of 13/9, exactly',
    );
  });
});

test('blossoms and the Tutte–Berge bound come after the proof, as asides', async () => {
  expect(titlesOf(await explained(EXAMPLES.blossom())).slice(-4)).toEqual([
    'Eqs. (4) to (7), and the ratio',
    'Aside: a blossom in Step 1',
    'Aside: an augmenting path in Step 1',
    'Aside: why no matching is larger than M*',
  ]);
});

test.each(EXAMPLE_NAMES.filter((name) => name !== 'path'))(
  'the worst run on the example %s has the steps that the example is for',
  async (name) => {
    const [subject, algorithm] = [EXAMPLES[name](), defaultAlgorithm(name)];
    const worst = await explained(subject, { ...chooseWorstRun(subject.graph), algorithm });
    expect(titlesOf(worst)).toEqual(titlesOf(await explained(subject, { algorithm })));
  },
);

describe('trades', () => {
  test.each([
    ['trade-1', 'T1', 'release'],
    ['trade-2', 'T2', 'release shift'],
    ['trade-3', 'T3', 'release release'],
    ['trade-4', 'T4', 'release shift release shift'],
    ['join', 'join', 'release relay shift'],
    ['meet', 'meet', 'release shift release shift shift'],
    ['meet-at-an-end', 'meet at an end', 'release release shift'],
    ['share-out', 'share out', ''],
  ] as const)('the example %s shows the trade %s, move by move', async (name, kind, moves) => {
    const subject = EXAMPLES[name]();
    const explanation = await explained(subject, { algorithm: defaultAlgorithm(name) });
    const trade = ofKind(explanation, 'trade').at(-1);
    const later = explanation.steps.slice(explanation.steps.indexOf(trade));
    const steps = later.filter((step) => step.kind === 'trade-move');
    expect([explanation.outcome, trade.title]).toEqual(['holds', `Trade ${kind}`]);
    expect(
      steps
        .slice(0, -1)
        .map(({ title }) => title.split(': ')[1])
        .join(' '),
    ).toBe(moves);
    for (const { picture } of steps) {
      expect(checkPartition(subject.graph, picture.paths)).toBeUndefined();
      const loose = picture.paths.filter((path) => path.length === 1);
      expect(picture.notes.map(({ on }) => on).sort()).toEqual(loose.sort());
    }
    expect(steps.at(-1).picture.paths).toHaveLength(trade.picture.paths.length - 1);
    expect(explanation.output.size).toBe(trade.picture.paths.length - 1);
  });

  test('none is made unless it is asked for, and four-thirds makes no long one', async () => {
    expect(ofKind(await explained(EXAMPLES['trade-2']()), 'trade')).toEqual([]);
    const short = await explained(EXAMPLES['share-out'](), { algorithm: 'four-thirds' });
    expect(words(short, 'inequalities')).toContain('a ratio of 4/3, within the bound of the 4/3');
  });

  test('a search that is stopped claims only 4/3, and is unfinished', async () => {
    const stopped = await explained(EXAMPLES.meet(), {
      algorithm: 'thirteen-tenths',
      timeLimit: 0,
    });
    expect(stopped.outcome).toBe('unfinished');
    expect(words(stopped, 'traded')).toMatch(/time limit[^]*By the 4\/3 theorem/);
  });

  test('a ratio above the bound is marked as a refutation', () => {
    const [four, three] = [4, 3].map(
      (length) => new Partition(Array.from({ length }, (_, i) => [i])),
    );
    expect(tradedRatioStep({ partition: four, ratio: '13/10' }, three).refutes).toBe(true);
    expect(tradedRatioStep({ partition: four, ratio: '4/3' }, three).refutes).toBe(false);
  });
});

test('in the site a reference is a link, but a label that reads like one is not', async () => {
  const subject = { graph: pathGraph(2).graph, labels: ['Lemma 2.2', 'a" Fig. 3 "'] };
  const [step] = ofKind(await explained(subject), 'matching');
  expect(stepHtml(step, '../').source.match(/<a .*?<\/a>/g)).toEqual([
    '<a href="../documents/1._The_four_steps.html#step-1-a-maximum-matching">Lemma 2.2</a>',
  ]);
  expect(stepHtml(step).source).not.toContain('<a ');
});

test('on every graph of 6 vertices, and some more, each picture shows what is in the graph', async () => {
  const others = [Graph.fromEdges(0, []), nestedBlossoms(3).graph, bottleneck(2).graph];
  for (const graph of [...enumerateGraphs({ order: 6, class: 'all' }), ...others]) {
    const explanation = await explained(numbered(graph));
    expect(explanation.outcome).toBe('holds');
    expect(allText(explanation)).not.toMatch(/undefined|NaN|FAILS|MORE/);
    const drawn = explanation.steps.flatMap(({ picture }) => [
      picture.paths,
      picture.optimum,
      picture.highlight,
    ]);
    expect(
      drawn.flatMap((paths) => edgesOf(paths ?? [])).filter(([u, v]) => !graph.hasEdge(u, v)),
    ).toEqual([]);
    for (const { picture } of (['attach', 'saved', 'merged'] as const).flatMap((kind) =>
      ofKind(explanation, kind),
    )) {
      expect(checkPartition(graph, picture.paths ?? [])).toBeUndefined();
    }
    const [, matched] = /= (\d+) = \|M\*\|/.exec(words(explanation, 'matching-barrier')) ?? [];
    expect(Number(matched)).toBe(ofKind(explanation, 'matching')[0].picture.paths?.length);
  }
});

test('every case of Fig. 8 is shown, with each share beside the end that gets it', () => {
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
  const shown = steps.filter(({ kind }) => kind === 'tokens');
  expect(new Set(shown.map(({ title }) => title))).toEqual(
    new Set(PAPER_TOKEN_RULES.map(({ name }) => `Tokens: ${name}`)),
  );
  expect(shown.flatMap(({ text }) => text).join()).not.toContain('undefined');
  const split = shown.find(({ title }) => title.endsWith('3.2'));
  expect(split?.items).toEqual(['2–3 gives 1/3 to 0–1–2 and 2/3 to 3–4–5']);
  expect(split?.picture.notes).toEqual([
    { on: [2, 3], text: '1/3', atFirstEnd: true },
    { on: [3, 2], text: '2/3', atFirstEnd: true },
  ]);
});

describe('a pair that breaks the analysis is not shown as if it held', () => {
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
    const totals = tokensOf(pathGraph(6).graph, output, optimum).at(-1);
    expect(totals?.refutes).toBe(true);
    expect(totals?.items?.[0]).toBe('3–4–5 receives 2/3 + 1 = 5/3, MORE than the 4/3 allowed');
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

  test('a false optimum, with a 2-path between two singletons, refutes the explanation', () => {
    const best = { partition: new Partition([[0], [1]]), lowerBound: 2, optimal: true };
    expect(explainRun(numbered(graphOfPaths(2, [[0, 1]])), best).outcome).toBe('refuted');
  });
});

test('without a proved optimum, the explanation ends at Q and says so', () => {
  const best = {
    partition: new Partition([
      [0, 1],
      [2, 3],
      [4, 5],
    ]),
    lowerBound: 2,
    optimal: false,
  };
  const explanation = explainRun(EXAMPLES.merge(), best);
  expect(explanation.outcome).toBe('unfinished');
  expect(explanation.steps.slice(-3, -1).map(({ kind }) => kind)).toEqual(['output', 'no-optimum']);
  expect(words(explanation, 'no-optimum')).toContain('between 2 and 3 paths');
});

test('a large graph is shown in a few pages, which say what they leave out', async () => {
  const parts = [pathGraph(6000).graph, pathsOfGrowingLength(3000).graph];
  const explanation = await explained(numbered(disjointUnion(parts)));
  expect(ofKind(explanation, 'merge')).toHaveLength(10);
  expect(words(explanation, 'output')).toMatch(
    /\d{4} merges \(the first 10 are shown\)[^]*\(\d{4} more\)/,
  );
  expect(words(explanation, 'graph')).toContain('too large to draw');
  expect(allText(explanation).length).toBeLessThan(15_000);
});
