/**
 * This is the code that each worker thread of `tripath enumerate` runs. That command lists a
 * *family*, such as all trees on 12 vertices, with each graph once up to isomorphism. A worker
 * takes one part of the family from `enumerate.ts`, and returns the graphs of that part or their
 * number.
 */
import { toGraph6 } from '../src/graph/graph6';
import type { Family, Listing } from './graph-enum/family';
import { openListing } from './graph-enum/open-listing';
import { toGraph } from './graph-enum/rows';

/** One part of a family, to count or to write out. */
export interface EnumerationTask {
  family: Family;
  /** One of the values that `Listing.parts` yields. Only the listing knows its form. */
  part: unknown;
  countOnly: boolean;
}

/** Consecutive graphs of a family. */
export interface Batch {
  count: number;
  /** The graphs in graph6 format, one a line, with no final line end; empty when only counting. */
  text: string;
}

/** A pool of threads works on only one family, so each thread prepares its listing once. */
let listing: Listing | undefined;

export default function enumeratePart({ family, part, countOnly }: EnumerationTask): Batch {
  listing ??= openListing(family);
  if (countOnly) return { count: listing.count(part), text: '' };
  const lines = Array.from(listing.list(part), (rows) => toGraph6(toGraph(rows)));
  return { count: lines.length, text: lines.join('\n') };
}
