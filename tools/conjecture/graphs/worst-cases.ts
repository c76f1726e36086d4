/**
 * The worst graphs that we know, in many shapes, so that some meet a user's premise. Fig. 9 alone
 * would not do: it is a tree, with a vertex of degree 4 and an odd order.
 */
import { range } from '../../../properties/generators/families';
import { Random } from '../../../properties/generators/random';
import { restricted, sideBySide, type Specimen } from '../../../properties/generators/specimen';
import { tightForOptimum } from '../../../properties/generators/tight-for-optimum';
import { tightInstance } from '../../../properties/generators/tight-instance';
import { forestOptimum } from '../../../src/exact/forest';
import { toGraph6 } from '../../../src/graph/graph6';
import { grown, type Planted, type Shape } from './growth';

/** Each small optimum, and a few for premises that ask for many vertices. */
const OPTIMA = [...range(18).map((k) => k + 1), 27, 36, 45];

/** The ways to choose places on the spine of Fig. 9, up to reflection. */
const PLACES = [[], [0], [1], [0, 1], [0, 2], [0, 1, 2]];

const SHAPES: readonly Shape[] = [3, 4, Infinity].flatMap((maxDegree) => [
  { maxDegree, isBipartite: true },
  { maxDegree, isBipartite: false },
]);

/** Each has a bad output planted in it, and an optimum. The smallest come first. */
export function worstCases(seed: number): Specimen[] {
  const random = new Random(seed);
  const pruned = PLACES.map(prunedAt);
  const forests = distinct([
    ...pruned,
    ...OPTIMA.map(tightForOptimum),
    ...pruned.flatMap((tree) => [tightForOptimum(1), tree].map((more) => sideBySide(tree, more))),
  ]) as Planted[];
  const others = forests.flatMap((forest) =>
    SHAPES.flatMap((shape) => [...grown(forest, shape, random)]),
  );
  return distinct([...forests, ...others]).sort(
    (a, b) => a.graph.order - b.graph.order || a.graph.size - b.graph.size,
  );
}

/**
 * Fig. 9, in which some vertices of the spine keep only two of their eight pendant vertices. Each
 * such place takes 3 paths from the output and 2 from the optimum. The middle one leaves 10/7 with
 * no degree above 3.
 */
function prunedAt(places: readonly number[]): Specimen {
  const { graph, start } = tightInstance();
  const gone = places.flatMap((place) => range(6).map((offset) => 4 + 8 * place + offset));
  const kept = graph.vertices().filter((vertex) => !gone.includes(vertex));
  const tree = restricted({ graph, start }, kept);
  return { ...tree, optimum: forestOptimum(tree.graph) };
}

function distinct(specimens: readonly Specimen[]): Specimen[] {
  return [...new Map(specimens.map((each) => [toGraph6(each.graph), each])).values()];
}
