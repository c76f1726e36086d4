import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import { showValue } from './ask';

/** One case of a conjecture. All of it is frozen. */
export interface ConjectureCase {
  readonly graph: Graph;
  /** Q, the output of some legal run of APPROX on the graph. */
  readonly output: Partition;
  /** Q*, one of the graph's partitions with the fewest paths. */
  readonly optimum: Partition;
}

/** A statement about APPROX. What its functions return must depend on their argument alone. */
export interface Conjecture {
  /** The statement in words, for the report. */
  readonly statement: string;
  /** The premise: of which graphs it speaks. By default, of all. */
  readonly when?: (graph: Graph) => boolean;
  /** Whether it is true in one case. */
  readonly holds: (instance: ConjectureCase) => boolean;
}

const OTHER_WORDS_FOR_WHEN =
  /^(When|wen|whe|wehn|whne|where|if|only(If)?|given|premise|(pre)?condition|assum(e|ing)|filter)$/;

/** Why a value is no conjecture, if it is none. */
export function flawIn(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) {
    return `a conjecture must be an object with statement and holds, not ${showValue(value)}`;
  }
  const { statement, when, holds } = value as Record<string, unknown>;
  if (typeof holds !== 'function') return `holds must be a function, not ${showValue(holds)}`;
  if (typeof statement !== 'string') {
    return `statement must be a string, not ${showValue(statement)}`;
  }
  // A premise under another name would be passed over, and a true conjecture refuted.
  const stray = Object.keys(value).find((key) => OTHER_WORDS_FOR_WHEN.test(key));
  if (when === undefined && stray !== undefined) {
    return `${stray} is unknown; the premise is called when`;
  }
  if (when === undefined || typeof when === 'function') return undefined;
  return `when must be a function or left out, not ${showValue(when)}`;
}
