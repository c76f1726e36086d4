/** Steps 1 and 2. */
import { EXAMPLES } from '../../../tools/pages/explain/examples';
import { forestOptimum } from '../../../src/exact/forest';
import { exposedVertices, type Matching } from '../../../src/graph/matching';
import { monnotToulouse } from '../../../src/solver/approx';
import type { Move } from '../../../src/solver/moves';
import { asDescribed, sketch, type Figure, type Figures } from './figure';
import { firstMove, movesOf } from './runs';

export function matchingFigures(): Figures {
  return { ...blossom(), attachments: attachments(), 'three-halves': threeHalves() };
}

function matchingAfter(moves: readonly Move[]): Matching {
  return moves.reduce<Matching>((matching, move) => {
    if (move.kind !== 'augment') return matching;
    const touched = move.edges.flat();
    const kept = matching.filter((edge) => !edge.some((end) => touched.includes(end)));
    return [...kept, ...move.edges];
  }, []);
}

function blossom(): Figures {
  const subject = EXAMPLES.blossom();
  const moves = movesOf(subject);
  const shrinking = firstMove(moves, 'blossom');
  const { cycle } = shrinking;
  const before = matchingAfter(moves.slice(0, moves.indexOf(shrinking)));
  const after = matchingAfter(moves);
  asDescribed(subject, before, 'a-b c-d e-f g-h');
  asDescribed(subject, after, 'r-a b-f e-d c-g h-t');
  return {
    blossom: {
      subject,
      picture: {
        title: 'Step 1 meets an odd cycle',
        paths: before,
        highlight: [[...cycle, cycle[0]]],
        singletons: exposedVertices(subject.graph.order, before),
        names: { paths: 'matching', highlight: 'blossom', singletons: 'exposed' },
      },
    },
    'blossom-augmented': {
      subject,
      picture: { title: 'The matching has one edge more', paths: after, names: { paths: 'M*' } },
    },
  };
}

function attachments(): Figure {
  const subject = sketch(
    'a@0,0 b@1,0 c@4,0 d@3,0 x@2.4,1.1 y@1.4,1.1 z@0.4,1.1',
    'a-b-x-d-c y-b-z',
  );
  const { partition } = monnotToulouse(subject.graph);
  asDescribed(subject, partition.paths, 'a-b-y c-d-x z');
  return {
    subject,
    picture: {
      title: 'Step 2 hangs exposed vertices on the edges of M*',
      paths: partition.paths,
      highlight: movesOf(subject).flatMap((move) => (move.kind === 'attach' ? [move.edge] : [])),
      singletons: partition.singletons,
      names: { paths: 'M* ∪ M2', highlight: 'M2' },
    },
  };
}

function threeHalves(): Figure {
  const subject = sketch('a@0,0 b@1,0 c@2,0 d@3,0 e@4,0 f@5,0', 'a-b-c-d-e-f');
  const { paths } = monnotToulouse(subject.graph).partition;
  asDescribed(subject, paths, 'a-b c-d e-f');
  return {
    subject,
    picture: {
      title: 'Steps 1 and 2 on the path of 6 vertices',
      paths,
      optimum: forestOptimum(subject.graph).paths,
      names: { paths: 'Q after Step 2' },
    },
  };
}
