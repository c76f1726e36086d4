/**
 * The version of `highs-thread.ts` for browsers. The `browser` field of package.json makes a
 * bundler use this file in its place.
 *
 * The exact search looks for a partition of a graph into the fewest paths of at most three
 * vertices. For each connected component of the graph that its own methods cannot solve, it calls
 * `runHighs`, which yields the better partitions and lower bounds that the integer programming
 * solver HiGHS finds.
 *
 * HiGHS needs a thread that can be ended and a WebAssembly file, and no way of supplying them works
 * in every bundler. So this `runHighs` yields nothing. The search then returns the best partition
 * that it found without HiGHS, and does not claim that it is optimal.
 */
import type * as withHighs from './highs-thread';

export const runHighs: typeof withHighs.runHighs = async function* () {};
