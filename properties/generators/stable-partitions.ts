/**
 * This file stores graphs on which a local search can stop far from the optimum, when it looks for
 * a partition into the fewest paths of at most three vertices.
 *
 * A partition is t-stable if no t or fewer of its paths can be replaced by fewer paths on the same
 * vertices. For each t from 3 to 7, this file holds a t-stable partition with no singleton, and an
 * optimum that has only 3-paths. The ratios of their numbers of paths are 13/9, 18/13, 15/11, 4/3
 * and 87/67. A linear programme found them. Each graph has the edges of its two partitions and no
 * others, so only the partitions are stored.
 */
import { Partition, type Path } from '../../src/graph/partition';
import { graphOfPartitions } from './bad-outputs';
import { range } from './families';
import { parsePaths, type PlantedGraph } from './test-graph';

/** A graph with an optimum, and with a t-stable partition as its `start`. */
export interface StablePartition extends PlantedGraph {
  readonly t: number;
}

/**
 * Each `stable` partition cuts the list 0, 1, 2, … into consecutive paths, so it is given by how
 * many 2-paths come first, how many 3-paths come next, and so on in turn. For example, [2, 1, 1]
 * would mean 0-1 2-3 4-5-6 7-8. Each `optimum` is written out in full, with hyphens between the
 * vertices of a path.
 */
const TABLE = [
  {
    t: 3,
    stable: [6, 1, 6],
    optimum: '6-14-10 0-12-2 8-13-4 15-16-1 17-18-3 19-20-5 21-22-11 23-24-7 25-26-9',
  },
  {
    t: 4,
    stable: [6, 3, 9],
    optimum: `
      6-18-10 0-12-2 8-15-4 14-20-17 21-22-1 23-24-3 25-26-5 27-28-11 29-30-7 31-32-9 33-34-16
      35-36-19 37-38-13`,
  },
  {
    t: 5,
    stable: [6, 3, 6],
    optimum: `
      2-16-0 6-19-8 4-13-10 20-15-12 14-18-17 21-22-9 23-24-1 25-26-7 27-28-3 29-30-11 31-32-5`,
  },
  {
    t: 6,
    stable: [18, 6, 12, 4],
    optimum: `
      0-86-34 16-83-33 14-80-35 20-89-32 8-46-6 10-49-22 12-52-2 18-43-4 25-40-27 29-37-31
      53-38-47 51-39-48 50-36-44 45-41-42 54-55-3 56-57-23 58-59-11 60-61-7 62-63-13 64-65-19
      66-67-5 68-69-1 70-71-9 72-73-21 74-75-15 76-77-17 78-79-26 81-82-30 84-85-28 87-88-24`,
  },
  {
    t: 7,
    stable: [42, 15, 18, 12],
    optimum: `
      4-182-68 18-188-70 32-185-64 16-191-74 34-194-72 2-200-60 28-173-82 22-197-62 30-170-66
      8-176-78 0-167-80 20-179-76 24-115-26 10-118-12 14-112-6 51-127-37 41-121-57 53-103-43
      39-106-55 49-109-45 59-124-47 111-96-128 113-87-126 119-99-125 116-93-123 114-84-122
      117-90-120 73-97-75 83-88-71 63-94-67 65-100-81 79-85-69 61-91-77 107-101-89 104-98-86
      110-92-95 108-105-102 129-130-11 131-132-5 133-134-15 135-136-7 137-138-13 139-140-3
      141-142-19 143-144-1 145-146-31 147-148-25 149-150-29 151-152-21 153-154-35 155-156-17
      157-158-33 159-160-27 161-162-9 163-164-23 165-166-40 168-169-38 171-172-42 174-175-52
      177-178-36 180-181-58 183-184-50 186-187-44 189-190-54 192-193-56 195-196-48 198-199-46`,
  },
];

/** The five graphs, by ascending t. They have 27, 39, 33, 90 and 201 vertices. */
export function stablePartitions(): StablePartition[] {
  return TABLE.map(({ t, stable, optimum }) => ({
    t,
    ...graphOfPartitions(new Partition(parsePaths(optimum)), consecutivePaths(stable)),
  }));
}

/** The paths that a list of `counts` in `TABLE` stands for. */
function consecutivePaths(counts: readonly number[]): Path[] {
  const lengths = counts.flatMap((count, i) => range(count).map(() => (i % 2 === 0 ? 2 : 3)));
  let nextVertex = 0;
  return lengths.map((length) => range(length).map(() => nextVertex++));
}
