/** Outputs against optima, and the tokens that pass between them. */
import type { Note } from '../../../tools/pages/draw';
import { EXAMPLES, type Subject } from '../../../tools/pages/explain/examples';
import { checkTight } from '../../../properties/claims/ratio/tightness';
import { uses } from '../../../properties/findings/exhibits';
import { Ledger, shareOf, total } from '../../../src/analysis/tokens';
import { forestOptimum } from '../../../src/exact/forest';
import type { Edge } from '../../../src/graph/graph';
import { Partition } from '../../../src/graph/partition';
import { algorithmA, approx } from '../../../src/solver/approx';
import { asDescribed, pathsOf, sketch, type Figure, type Figures } from './figure';
import { chosenOptimum, firstMove, movesOf } from './runs';

export function tokenFigures(): Figures {
  return {
    problem: problem(),
    'tokens-case-1': handouts({
      title: 'A singleton of Q* takes a whole token',
      subject: sketch('u@0,0 v@1.5,0 w@3,0 x@4.5,0', 'u-v-w-x'),
      twoPaths: 'u-v w-x',
      optimum: 'u v-w-x',
    }),
    'tokens-case-2': handouts({
      title: 'A 2-path of Q* takes two whole tokens',
      subject: sketch('u@0,0 v@2.4,0 x@0,1.2 w@2.4,1.2', 'u-v-w-x-u'),
      twoPaths: 'u-v x-w',
      optimum: 'v-w u-x',
    }),
    'tokens-case-3': handouts({
      title: 'A full 3-path of Q* takes a third of each token',
      subject: sketch(
        'u2@0,2.6 q@1.8,2.6 u@1.8,1.5 v@1.8,0 v1@0,0 u3@0,1.5 v3@3.6,0 s@3.6,1.5 r@3.6,2.6',
        'u-v-v1-u3-u2-u v-v3-s-r-q-u2',
      ),
      twoPaths: 'u-v u3-v1 s-v3',
      optimum: 'v1-v-v3 u-u2-u3 s-r-q',
    }),
    'claim-3-case-a': around('Three 2-paths leave a full path', 'x-p y-q z-r'),
    'claim-3-case-b': around('One 2-path lies inside a full path', 'x-y z-r'),
    'claim-3-case-c': around('Two 2-paths leave a path that is not full', 'x-p z-r'),
    'claim-3-case-d': around('One 2-path lies inside a path that is not full', 'x-y'),
    'six-vertices': sixVertices(),
    ...tight(),
  };
}

function compared(subject: Subject, title: string, output: Partition, best: Partition): Figure {
  const names = { paths: `APPROX: ${output.size} paths`, optimum: `optimum: ${best.size} paths` };
  return { subject, picture: { title, paths: output.paths, optimum: best.paths, names } };
}

function problem(): Figure {
  const subject = sketch(
    'e@4,0 f@5,0 a@0,0 b@1,0 c@2,0 d@3,0 h@7,0 i@8,0 g@6,0',
    'a-b-c-d-e-f-g-h-i',
  );
  const { partition } = approx(subject.graph);
  asDescribed(subject, partition.paths, 'a-b c-d e-f-g h-i');
  return compared(subject, 'The path of 9 vertices', partition, forestOptimum(subject.graph));
}

/** Each share beside the end that it goes to, and each optimal path's sum in a frame. */
function tokenNotes(twoPaths: readonly Edge[], optimum: Partition): Note[] {
  const written = new Ledger(twoPaths, optimum).handouts.map(([asWritten]) => asWritten);
  const shares = written.flatMap((handout): Note[] => {
    const { twoPath, u, v } = handout;
    if (u.path === v.path) return [{ on: twoPath, text: `${shareOf(handout, u.path)}` }];
    return [twoPath, twoPath.toReversed()]
      .map((on) => ({ on, text: `${shareOf(handout, optimum.pathOf(on[0]))}`, atFirstEnd: true }))
      .filter(({ text }) => text !== '0');
  });
  const sums = optimum.paths.map((path) => {
    const sum = total(written.map((handout) => shareOf(handout, path)));
    return { on: path, text: `${sum}`, framed: true };
  });
  return [...shares, ...sums];
}

interface TokenExample {
  readonly title: string;
  readonly subject: Subject;
  /** The 2-paths of the solver's output, each with the end called u first. */
  readonly twoPaths: string;
  readonly optimum: string;
}

function handouts({ title, subject, twoPaths, optimum }: TokenExample): Figure {
  const { partition } = approx(subject.graph);
  asDescribed(subject, partition.twoPaths, twoPaths);
  const best = chosenOptimum(subject, optimum);
  const named = pathsOf(subject, twoPaths).map(([u, v]): Edge => [u, v]);
  const notes = tokenNotes(named, best);
  return { subject, picture: { title, paths: partition.paths, optimum: best.paths, notes } };
}

/**
 * The optimal 3-path x–y–z with some 2-paths, and its shares by the real scheme. Each outer end
 * lies on an optimal 3-path of its own, whose other two vertices are not drawn.
 */
function around(title: string, twoPaths: string): Figure {
  const outer = ['p@0,1.3', 'q@1.3,1.3', 'r@2.6,1.3'].filter(([name]) => twoPaths.includes(name));
  const subject = sketch(['x@0,0 y@1.3,0 z@2.6,0', ...outer].join(' '), `x-y-z ${twoPaths}`);
  const paths = pathsOf(subject, twoPaths).map(([u, v]): Edge => [u, v]);
  const [centre] = pathsOf(subject, 'x-y-z');
  const { order } = subject.graph;
  const beyond = outer.map((_, i) => [centre.length + i, order + 2 * i, order + 2 * i + 1]);
  const notes = tokenNotes(paths, new Partition([centre, ...beyond])).filter(({ on }) =>
    centre.includes(on[0]),
  );
  return { subject, picture: { title, paths, optimum: [centre], notes } };
}

function sixVertices(): Figure {
  const subject = sketch('z@0,0 x@2.1,0 u@4.2,0 v@4.2,1.1 y@2.1,1.1 w@0,1.1', 'z-x-u-v-y-w');
  return {
    subject,
    picture: {
      title: 'A 2-path between two full 3-paths of Q* is part of a merge',
      paths: algorithmA(subject.graph).partition.paths,
      optimum: chosenOptimum(subject, 'u-x-z v-y-w').paths,
      highlight: [firstMove(movesOf(subject), 'merge').sixPath],
      names: { paths: 'Q before Step 4', highlight: '6-path' },
    },
  };
}

function tight(): Figures {
  const subject = EXAMPLES.tight();
  const { partition } = approx(subject.graph);
  const optimum = forestOptimum(subject.graph);
  const defect = checkTight(partition, optimum);
  if (defect !== undefined) throw new Error(`the run on the tight instance: ${defect.reason}`);
  const shared = partition.twoPaths.filter((twoPath) => uses(optimum, twoPath)).length;
  if (shared !== 6) {
    throw new Error(`the docs give the tight instance 6 shared edges, not ${shared}`);
  }
  const plain = compared(subject, 'The tight instance', partition, optimum);
  const notes = tokenNotes(partition.twoPaths, optimum);
  return { tight: plain, 'tight-tokens': { subject, picture: { ...plain.picture, notes } } };
}
