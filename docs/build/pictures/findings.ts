/**
 * Defines the figures of the findings, which are flaws in the text of the paper that the project
 * implements. Each finding comes with a witness: a small graph that shows the flaw, with a
 * partition into paths and a walk to highlight. This file adds only the labels and positions.
 */
import type { Finding } from '../../../properties/findings/finding';
import { FINDINGS, recheck } from '../../../properties/findings/registry';
import { placesOf } from '../../../tools/pages/explain/examples';
import type { Figure } from './figure';

/**
 * The vertices of each witness in order, as "label@x,y", with the labels that the paper uses. A
 * finding that is not listed gets numbered vertices and Graphviz's layout.
 */
const PLACES: Partial<Record<string, string>> = {
  'maximal-matching': 'x@0,0 u@1,0 v@2,0 y@3,0',
  'another-midpoint': 'v0@0,0 u1@3,0 v1@1.5,1 w1@1.5,0',
  'augmenting-footnote': 'a@1.5,0 b@3,0 v0@0,0',
  'odd-cycle': 'v0@0,0.6 a@1,0.6 b@2,0.6 c@3,0 d@3,1.2',
  'new-midpoint': 'v2@4.6,1 w2@3.4,1 w1@1.2,1 u2@2.3,2 u1@2.3,0 v1@0.2,1.8 v0@0.2,0.2',
  'middle-path': 'u@0,0 x@1.2,0 p@2.4,0 v@0,1.1 y@1.2,1.1 q@2.4,1.1',
};

/** The name of the highlighted walk in the picture's legend, if that is not "walk". */
const WALK_NAMES: Partial<Record<string, string>> = {
  'maximal-matching': 'path',
  'augmenting-footnote': 'path',
  'middle-path': 'u–v',
};

export function findingFigures(): Record<string, Figure> {
  return Object.fromEntries(FINDINGS.map((each) => [`finding-${each.id}`, figureOf(each)]));
}

/** Draws the witness of a finding. It throws unless the witness really shows the flaw. */
function figureOf(finding: Finding): Figure {
  const { id, example } = finding;
  if (!recheck(finding).confirmed) throw new Error(`the witness of ${id} does not show it`);
  const { graph, partition, optimum, walk } = example;
  const places = PLACES[id];
  const placed = places ? placesOf(places) : { labels: graph.vertices().map(String) };
  return {
    subject: { graph, ...placed },
    picture: {
      title: `The witness of ${id}`,
      paths: partition.paths,
      optimum: optimum?.paths,
      singletons: partition.singletons,
      highlight: [walk],
      names: { highlight: WALK_NAMES[id] ?? 'walk' },
    },
  };
}
