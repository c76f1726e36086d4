/**
 * This file looks up, once, the built-in functions that the graph enumerator's inner loops use.
 * Inside Jest's sandbox each mention of a global such as `Math` is a slow call, which would make
 * the enumerator tens of times slower there.
 */
export const { clz32, floor, imul, min } = Math;

const ArrayClass = Array;

/** Returns `new Array(length)`, which has no entries yet. The caller must fill it. */
export function newArray(length: number): number[] {
  return new ArrayClass<number>(length);
}
