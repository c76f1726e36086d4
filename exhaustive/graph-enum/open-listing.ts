import { checkFamily, type Family } from './family';
import { GraphListing } from './graph-listing';
import type { Listing } from './listing';
import { TreeListing } from './tree-listing';

/**
 * Returns the object that lists a family of graphs: trees have a method of their own. Throws a
 * RangeError if the family is malformed.
 */
export function openListing(family: Family): Listing {
  const checked = checkFamily(family);
  return checked.class === 'trees' ? new TreeListing(checked) : new GraphListing(checked);
}
