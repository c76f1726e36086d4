/**
 * This file states and checks that every step of APPROX leaves a valid partition.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph G into
 * few paths of at most three vertices. V is the set of those vertices. Each step consists of
 * *moves*, and a move regroups the vertices of a few paths into new paths.
 *
 * The `partition` check is given any partition that a step leaves, and the `answer` check is given
 * what our solver returned.
 */
import { checkPartition } from '../../../src/certificates/partition';
import type { Claim } from '../claim';

export const partitionValid: Claim = {
  id: 'partition-valid',
  where: 'Sections 2 and 3, throughout',
  statement: 'Each step leaves disjoint paths of G, of 1 to 3 vertices, that cover V.',
  why:
    'Every move cuts the vertices of a few paths into new paths along edges of G, and leaves ' +
    'the other paths alone.',
  uses: [],
  checks: {
    partition: (partition, { graph }) => checkPartition(graph, partition.paths) ?? 'holds',
    answer: ({ solution }, { graph }) => checkPartition(graph, solution.partition.paths) ?? 'holds',
  },
};
