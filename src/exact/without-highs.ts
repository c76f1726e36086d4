/**
 * The `browser` field of package.json makes a bundler use this file in place of `highs-thread.ts`.
 * The solver HiGHS needs a thread that can be ended and a WebAssembly file, and no way of supplying
 * them works in every bundler. So in a browser HiGHS finds nothing, and a component that needs it
 * keeps the partition and the bound that it already has.
 */
import type * as withHighs from './highs-thread';

export const runHighs: typeof withHighs.runHighs = async function* () {};
