/**
 * This file chooses how to list a *family* of graphs, such as all connected graphs on 8 vertices,
 * with each graph once up to isomorphism. Trees have a method of their own.
 */
import { checkFamily, type Family, type Listing } from './family';
import { GraphListing } from './graph-listing';
import { treeListing } from './tree-listing';

/** Returns the object that lists a family. Throws a RangeError if the family is malformed. */
export function openListing(family: Family): Listing {
  const checked = checkFamily(family);
  return checked.class === 'trees' ? treeListing(checked) : new GraphListing(checked);
}
