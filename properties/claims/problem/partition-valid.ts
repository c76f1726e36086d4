/**
 * This claim (a statement with code that checks it) says that APPROX, the paper's algorithm, always
 * has a valid partition of the graph G, whose vertices are V. The `partition` check is given any
 * partition that a step leaves, and the `answer` check is given what the solver returned.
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
