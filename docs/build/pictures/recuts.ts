/** Steps 3 and 4, and the barrier at which Step 3 ends. */
import { EXAMPLES, type Subject } from '../../../tools/pages/explain/examples';
import type { Partition, Path } from '../../../src/graph/partition';
import { algorithmA, monnotToulouse } from '../../../src/solver/approx';
import { asDescribed, pathsOf, sketch, type Figure, type Figures } from './figure';
import { firstMove, movesOf } from './runs';

export function recutFigures(): Figures {
  return { ...savingPath(), ...merge(), ...barrier() };
}

/** A partition, with a band under the path along which it changes. */
function along(
  subject: Subject,
  title: string,
  state: Partition,
  path: Path,
  name: string,
): Figure {
  const { paths, singletons } = state;
  return {
    subject,
    picture: { title, paths, singletons, highlight: [path], names: { highlight: name } },
  };
}

function savingPath(): Figures {
  const subject = EXAMPLES['saving-path']();
  const { savingPath: path, paths } = firstMove(movesOf(subject), 'save');
  asDescribed(subject, [path], 'v0-w1-u1-w2-u2-w3-u3-u4');
  const before = monnotToulouse(subject.graph).partition;
  const after = before.recut(paths);
  return {
    'saving-path': along(subject, 'Before the swap', before, path, 'saving path'),
    'saving-path-swapped': along(subject, 'After the swap', after, path, 'saving path'),
  };
}

function merge(): Figures {
  const subject = EXAMPLES.merge();
  const { sixPath, paths } = firstMove(movesOf(subject), 'merge');
  asDescribed(subject, paths, 'v1-u1-v2 u2-v3-u3');
  const before = algorithmA(subject.graph).partition;
  return {
    merge: along(subject, 'Before the merge', before, sixPath, '6-path'),
    'merge-done': along(subject, 'After the merge', before.recut(paths), sixPath, '6-path'),
  };
}

function barrier(): Figures {
  const subject = sketch(
    'w1@1.5,0 u1@2.5,1.2 w2@3.9,0 u2@4.5,1.2 p@5.5,0 q@5.5,1.2 v1@1.7,1.2 v2@3.5,1.2 y@0,1.2 z@0.85,1.2',
    'y-w1-z v1-w1-u1-w2-u2 v2-w2-p-q',
  );
  const { partition, certificate } = algorithmA(subject.graph);
  const { singletonBarrier = [] } = certificate;
  const midpoints = singletonBarrier.map((midpoint) => [midpoint]);
  asDescribed(subject, partition.paths, 'y z v1-w1-u1 v2-w2-u2 p-q');
  asDescribed(subject, midpoints, 'w1 w2');
  const ends = singletonBarrier.flatMap((midpoint) => partition.pathOf(midpoint).toSpliced(1, 1));
  const [walk] = pathsOf(subject, 'z-w1-u1-w2-u2');
  const shifted = partition.recut(pathsOf(subject, 'z-w1-v1 u1-w2-v2 u2'));
  return {
    barrier: {
      subject,
      picture: {
        title: 'Six vertices compete for the four places beside two midpoints',
        paths: partition.paths,
        singletons: partition.singletons,
        barrier: singletonBarrier,
        highlight: [...partition.singletons, ...ends].map((vertex) => [vertex]),
        names: { highlight: 'T', barrier: 'S' },
      },
    },
    'barrier-shifted': {
      subject,
      picture: {
        title: 'The singleton moves from z to u2',
        paths: shifted.paths,
        singletons: shifted.singletons,
        highlight: [walk],
        names: { paths: 'Q′', highlight: 'swapped' },
      },
    },
  };
}
