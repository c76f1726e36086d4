/**
 * Defines the figures that compare two partitions of a graph into paths of at most three vertices:
 * Q, which the paper's algorithm APPROX returns, and Q*, which has the fewest paths. A k-path has k
 * vertices, and a singleton has one. APPROX finds a maximum matching (Step 1), attaches unmatched
 * vertices to its edges (Step 2), removes as many singletons as it can (Step 3), and turns three
 * 2-paths into two 3-paths wherever it can (Step 4).
 *
 * Most figures show the paper's proof that |Q| ≤ 13/9 |Q*|. In it, each 2-path of Q has one token,
 * a unit that it divides between the paths of Q* that contain its ends. A `TokenDistribution`
 * computes these shares. A path of Q* is full if all its vertices lie on 2-paths of Q. A 2-path
 * leaves a path of Q* if exactly one of its ends is on that path.
 *
 * In the strings, "u@0,0" places the vertex u, and "u-v-w" is a path. The `subject` of a figure is
 * its graph, with these labels and positions. Its `step`, such as "token-totals", names the moment
 * in the explanation of a run that it illustrates, and the site lets the reader go on from there. A
 * figure that is not taken from a run has no `step`.
 */
import type { Note } from '../../../tools/pages/draw';
import { EXAMPLES, type PlacedGraph } from '../../../tools/pages/explain/examples';
import { shareNotes } from '../../../tools/pages/explain/token-steps';
import { checkTight } from '../../../properties/claims/ratio/tightness';
import { containsEdge } from '../../../properties/findings/examples';
import { TokenDistribution, shareOf, total } from '../../../src/analysis/tokens';
import { checkPartition } from '../../../src/certificates/partition';
import { SubsetSearch } from '../../../src/exact/subsets';
import { forestOptimum } from '../../../src/exact/forest';
import type { Edge } from '../../../src/graph/graph';
import { Partition } from '../../../src/graph/partition';
import { approx } from '../../../src/solver/approx';
import { assertPaths, figureOfStep, pathsOf, placeGraph, type Figure } from './figure';

/**
 * The figures `tokens-case-…` show the three cases of the paper's rules for dividing a token. The
 * figures `claim-3-case-…` show the four cases in the proof of its Claim 3, which says that a
 * 3-path of Q* receives at most 4/3 tokens.
 */
export function tokenFigures(): Record<string, Figure> {
  return {
    problem: problem(),
    'tokens-case-1': tokenExample({
      title: 'A singleton of Q* takes a whole token',
      subject: placeGraph('u@0,0 v@1.5,0 w@3,0 x@4.5,0', 'u-v-w-x'),
      twoPaths: 'u-v w-x',
      optimum: 'u v-w-x',
    }),
    'tokens-case-2': tokenExample({
      title: 'A 2-path of Q* takes two whole tokens',
      subject: placeGraph('u@0,0 v@2.4,0 x@0,1.2 w@2.4,1.2', 'u-v-w-x-u'),
      twoPaths: 'u-v x-w',
      optimum: 'v-w u-x',
    }),
    'tokens-case-3': tokenExample({
      title: 'A full 3-path of Q* takes a third of each token',
      subject: placeGraph(
        'u2@0,2.6 q@1.8,2.6 u@1.8,1.5 v@1.8,0 v1@0,0 u3@0,1.5 v3@3.6,0 s@3.6,1.5 r@3.6,2.6',
        'u-v-v1-u3-u2-u v-v3-s-r-q-u2',
      ),
      twoPaths: 'u-v u3-v1 s-v3',
      optimum: 'v1-v-v3 u-u2-u3 s-r-q',
    }),
    'claim-3-case-a': sharesAroundPath('Three 2-paths leave a full path', 'x-p y-q z-r'),
    'claim-3-case-b': sharesAroundPath('One 2-path lies inside a full path', 'x-y z-r'),
    'claim-3-case-c': sharesAroundPath('Two 2-paths leave a path that is not full', 'x-p z-r'),
    'claim-3-case-d': sharesAroundPath('One 2-path lies inside a path that is not full', 'x-y'),
    'three-halves': ratioThreeHalves(),
    'six-vertices': threeTwoPathsInRow(),
    ...tight(),
  };
}

/** Reads an optimal partition that was picked for a figure, and confirms it by a full search. */
function chosenOptimum(subject: PlacedGraph, text: string): Partition {
  const { graph } = subject;
  const paths = pathsOf(subject, text);
  const isValid = checkPartition(graph, paths) === undefined;
  if (isValid && paths.length === new SubsetSearch(graph).leastCost()) return new Partition(paths);
  throw new Error(`${text} is not an optimal partition`);
}

/** Adds the optimum `text` to a figure. `name` is the legend's name for the figure's own paths. */
function withOptimum(figure: Figure, text: string, name: string): Figure {
  const { subject, picture } = figure;
  const optimum = chosenOptimum(subject, text).paths;
  return { ...figure, picture: { ...picture, optimum, names: { ...picture.names, paths: name } } };
}

/**
 * A path of six vertices, on which stopping after Step 2 gives three paths where two suffice. The
 * ratio of the two sizes is 3/2.
 */
function ratioThreeHalves(): Figure {
  const subject = placeGraph('a@0,0 b@1,0 c@2,0 d@3,0 e@4,0 f@5,0', 'a-b-c-d-e-f');
  // This runs APPROX, and draws the moment "attach", which is the end of Step 2. The last argument
  // is an assertion: the call throws unless the picture has these paths.
  const afterStep2 = figureOfStep(subject, 'attach', 'a-b c-d e-f');
  return withOptimum(afterStep2, 'a-b-c d-e-f', 'Q after Step 2');
}

/** Three 2-paths in a row, which Step 4 of APPROX turns into two 3-paths. */
function threeTwoPathsInRow(): Figure {
  const subject = placeGraph('z@0,0 x@2.1,0 u@4.2,0 v@4.2,1.1 y@2.1,1.1 w@0,1.1', 'z-x-u-v-y-w');
  // The moment "merge" is just before Step 4 changes the paths, so the three 2-paths are asserted.
  const beforeStep4 = figureOfStep(subject, 'merge', 'z-x u-v y-w');
  return withOptimum(beforeStep4, 'u-x-z v-y-w', 'Q before Step 4');
}

/** A figure of an output of APPROX on a tree and an optimum, with their sizes in the legend. */
function comparison(title: string, subject: PlacedGraph, output: Partition): Figure {
  const best = forestOptimum(subject.graph);
  const names = { paths: `APPROX: ${output.size} paths`, optimum: `optimum: ${best.size} paths` };
  const picture = { title, paths: output.paths, optimum: best.paths, names };
  return { subject, picture, step: 'optimum' };
}

/** The figure that introduces the problem: APPROX returns four paths where three suffice. */
function problem(): Figure {
  // The vertices are numbered in this order, with which APPROX breaks its ties badly.
  const places = 'e@4,0 f@5,0 a@0,0 b@1,0 c@2,0 d@3,0 h@7,0 i@8,0 g@6,0';
  const subject = placeGraph(places, 'a-b-c-d-e-f-g-h-i');
  const { partition } = approx(subject.graph);
  assertPaths(subject, partition.paths, 'a-b c-d e-f-g h-i');
  return comparison('The path of 9 vertices', subject, partition);
}

/**
 * The numbers to write on a picture: each share of a token, beside the end whose optimal path
 * receives it, and the total that each optimal path receives, in a frame. The field `on` of a note
 * has the vertices beside which it is written.
 */
function tokenNotes(twoPaths: readonly Edge[], optimum: Partition): Note[] {
  // The paper's rules call the ends of a 2-path u and v, and may give them different shares. They
  // let either end be u, so each 2-path has two assignments. In the first, its first end is u.
  const { assignments } = new TokenDistribution(twoPaths, optimum);
  const shown = assignments.map(([first]) => first);
  const sums = optimum.paths.map((path) => {
    const sum = total(shown.map((assignment) => shareOf(assignment, path)));
    return { on: path, text: `${sum}`, framed: true };
  });
  return [...shown.flatMap(shareNotes), ...sums];
}

interface TokenExample {
  readonly title: string;
  readonly subject: PlacedGraph;
  /** The 2-paths that APPROX must return. The first end of each is u in `tokenNotes`. */
  readonly twoPaths: string;
  readonly optimum: string;
}

/** A figure of the output of APPROX and an optimum, with the shares of the tokens. */
function tokenExample({ title, subject, twoPaths, optimum }: TokenExample): Figure {
  const { partition } = approx(subject.graph);
  assertPaths(subject, partition.twoPaths, twoPaths);
  const best = chosenOptimum(subject, optimum);
  const notes = tokenNotes(edgesOf(subject, twoPaths), best);
  const picture = { title, paths: partition.paths, optimum: best.paths, notes };
  return { subject, picture, step: 'token-totals' };
}

/** Reads 2-paths such as "a-b c-d", and keeps the order of their ends. */
function edgesOf(subject: PlacedGraph, text: string): Edge[] {
  return pathsOf(subject, text).map(([u, v]) => [u, v]);
}

/**
 * A figure of the optimal 3-path x–y–z, some 2-paths of Q that touch it, and the shares that it
 * receives from them. Each of the outer ends p, q and r lies on an optimal 3-path of its own, whose
 * other two vertices are not drawn.
 */
function sharesAroundPath(title: string, twoPaths: string): Figure {
  // The first character of each place is its label. Keep the places whose label is in `twoPaths`.
  const outer = ['p@0,1.3', 'q@1.3,1.3', 'r@2.6,1.3'].filter(([label]) => twoPaths.includes(label));
  const subject = placeGraph(['x@0,0 y@1.3,0 z@2.6,0', ...outer].join(' '), `x-y-z ${twoPaths}`);
  const paths = edgesOf(subject, twoPaths);
  const [centre] = pathsOf(subject, 'x-y-z');
  const { order } = subject.graph;
  // The two undrawn vertices of each outer path get numbers after those of the drawn vertices.
  const outerPaths = outer.map((_, i) => [centre.length + i, order + 2 * i, order + 2 * i + 1]);
  const allNotes = tokenNotes(paths, new Partition([centre, ...outerPaths]));
  const notes = allNotes.filter(({ on }) => centre.includes(on[0]));
  return { subject, picture: { title, paths, optimum: [centre], notes } };
}

/** The figures of the tight instance, a graph on which APPROX returns 13 paths and 9 suffice. */
function tight(): Record<string, Figure> {
  const subject = EXAMPLES.tight();
  const { partition } = approx(subject.graph);
  const optimum = forestOptimum(subject.graph);
  // This confirms that the run reaches the ratio 13/9, so that the paper's bound cannot be lowered.
  const defect = checkTight(partition, optimum);
  if (defect !== undefined) throw new Error(`the run on the tight instance: ${defect.reason}`);
  // The docs say how many 2-paths of the output are edges of the optimum too.
  const shared = partition.twoPaths.filter((twoPath) => containsEdge(optimum, twoPath)).length;
  if (shared !== 6) {
    throw new Error(`the docs give the tight instance 6 shared edges, not ${shared}`);
  }
  const plain = comparison('The tight instance', subject, partition);
  const notes = tokenNotes(partition.twoPaths, optimum);
  return {
    tight: plain,
    'tight-tokens': { subject, picture: { ...plain.picture, notes }, step: 'token-totals' },
  };
}
