/**
 * This file has helpers for the graph formats that declare each node with an id and then refer to
 * the ids in edges: GraphML, GML, JSON, DOT and TGF. It also implements the flag `--labels`, which
 * names the vertices by an attribute in place of their ids. A `Reading` is the graph that was read,
 * with its labels and any warnings for the user.
 */
import type { Vertex } from '../../src/graph/graph';
import { GraphBuilder, withGuesses, type Reading } from '../../src/graph/labelled-graph';
import { quoted, refuse } from './lines';

/** Adds a node, and throws if its id is already in use. */
export function declare(builder: GraphBuilder, id: string): Vertex {
  if (builder.find(id) !== undefined) refuse(`the node ${quoted(id)} is declared twice`);
  return builder.vertex(id);
}

/** Returns the vertex with this id, and throws if no such node was declared. */
export function declared(builder: GraphBuilder, id: string): Vertex {
  return builder.find(id) ?? refuse(`an edge ends at ${quoted(id)}, which is not a declared node`);
}

/** Each vertex's value of the attribute that `--labels` asks for, where it has one. */
export type Names = (string | undefined)[];

/** The reading with names in place of ids, if an `attribute` was asked for. */
export function withNames(reading: Reading, attribute: string | undefined): Reading {
  const { labels: ids, names } = reading;
  if (attribute === undefined || !names) return reading;
  const unnamed = ids.filter((_, vertex) => !names[vertex]).length;
  if (unnamed > 0 && unnamed === ids.length) {
    refuse(`no node has the attribute ${quoted(attribute)}, which --labels asks for`);
  }
  const owners = new Map<string, string>();
  ids.forEach((id, vertex) => {
    const name = names[vertex] || id;
    const owner = owners.get(name);
    if (owner !== undefined) {
      refuse(
        `the nodes ${quoted(owner)} and ${quoted(id)} would both be called ${quoted(name)}; ` +
          'give --labels another attribute, or leave it out',
      );
    }
    owners.set(name, id);
  });
  return withGuesses(
    { ...reading, labels: [...owners.keys()] },
    unnamed > 0 && `kept the id of each node with no ${quoted(attribute)} (${unnamed} in all)`,
  );
}

/** The error message for a file with several graphs, in a format that may hold only one. */
export const SECOND_GRAPH =
  'a second graph starts here; only graph6 and sparse6 files may hold several';
