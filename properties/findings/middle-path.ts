/**
 * This file records a *finding*: a step of the paper (Chen et al., 2019) that is wrong as written.
 * `slip` describes the mistake, and `grade` says how serious it is. `tripath verify` confirms it by
 * checking that all the `conditions` are true of the `example`: a small graph, with a partition and
 * the walk that the step is about.
 *
 * The paper's algorithm keeps a partition Q of the vertices into paths of at most three vertices. A
 * k-path has k vertices. An *optimal* path belongs to `optimum`, a partition with the fewest paths.
 * A *merge* turns three 2-paths that lie along a path of six vertices into two 3-paths (the paper's
 * Fig. 3). The algorithm leaves no merge possible, so the paper derives a contradiction by finding
 * one.
 *
 * In its argument, a 2-path u–v of Q joins two optimal 3-paths. On those 3-paths, x is next to u
 * and y is next to v. The other end of x's 2-path is z, so z = y means that x–y is a 2-path of Q.
 * The walk of the example is just u–v.
 */
import { findMerge } from '../../src/certificates/no-merge';
import { checkPartition } from '../../src/certificates/partition';
import type { Partition } from '../../src/graph/partition';
import { allSixPaths } from '../legal-runs/merges';
import { containsEdge, parseExample } from './examples';
import type { Finding } from './finding';

export const middlePath: Finding = {
  id: 'middle-path',
  // A mistake is minor if one or two sentences correct it.
  grade: 'minor',
  where: 'Section 3, the six-vertex argument, case z = y',
  slip:
    'The 2-path u–v is named as the middle one of Fig. 3. Where u and v are both ends of ' +
    'their optimal paths, only x–y can be the middle one.',
  repair:
    'Exchange the roles of u–v and x–y. The three 2-paths can still be merged, so the ' +
    'contradiction stands.',
  example: parseExample({
    // "y=z" is one vertex that has two names in the paper's argument. Either may be used below.
    vertices: 'u x p v y=z q',
    edges: 'u-x x-p v-y y-q u-v x-y p-q',
    partition: 'u-v x-y p-q',
    optimum: 'u-x-p v-y-q',
    walk: 'u-v',
  }),
  conditions: ({ graph, partition, optimum: given, walk: [u, v] }) => {
    const optimum = given as Partition;
    // x and y are the middle vertices of the optimal paths of u and v.
    const [x, y] = [optimum.pathOf(u)[1], optimum.pathOf(v)[1]];
    const areEndsOfDifferentPaths = u !== x && v !== y && x !== y;
    // The middle 2-path of each possible merge contains the third of its six vertices.
    const middles = allSixPaths(graph, partition).map((sixPath) => partition.pathOf(sixPath[2]));
    return {
      'u–v joins ends of two optimal 3-paths':
        checkPartition(graph, optimum.paths) === undefined &&
        containsEdge(partition, [u, v]) &&
        areEndsOfDifferentPaths,
      'z = y': containsEdge(partition, [x, y]),
      'no merge has u–v as its middle 2-path': !middles.includes(partition.pathOf(u)),
      'the repair: a merge has x–y as its middle 2-path':
        middles.includes(partition.pathOf(x)) && findMerge(graph, partition.twoPaths) !== undefined,
    };
  },
};
