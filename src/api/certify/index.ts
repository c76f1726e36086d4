/**
 * This folder checks an *answer* from any program: a claimed partition of a graph into paths of at
 * most three vertices, with optional further claims and proofs. `schema.ts` checks the answer's
 * shape, `statements.ts` decides each thing that it asserts, and this file gives the verdict.
 *
 * Nothing in the answer is trusted. A check holds only if a checker in `src/certificates` or the
 * search for an optimal partition confirms it, and a required check that cannot be decided never
 * gives a pass.
 */
import { Deadline } from '../../exact/deadline';
import type { LabelledGraph } from '../../graph/labelled-graph';
import { InputError } from '../../input-error';
import { formatLabel } from '../../printable';
import { ALGORITHMS } from '../answer';
import { checkChoice, checkOptionNames, graphOf, timeLimitOf } from '../arguments';
import type { Edges, GraphOptions, TimeOptions } from '../arguments';
import { EXPECTATIONS, type Certification, type Check, type CheckId } from './certification';
import type { Expectation } from './certification';
import { numberSubmission } from './numbered-submission';
import type { Submission } from './schema';
import { decideStatements } from './statements';

/** The options of `certify`. */
export interface CertifyOptions extends GraphOptions, TimeOptions {
  /** What to require of the paths, in place of what the answer's `algorithm` promises. */
  readonly expect?: Expectation;
}

/**
 * An *expectation* names what is required of the paths. This table lists, for each one, the checks
 * that are reported but not required. All other checks that are made are required.
 *
 * The check `fewest-singletons` says that no partition has fewer paths of one vertex. The check
 * `no-merge` says that no three paths of two vertices can be rearranged into two paths of three.
 * - `valid` requires only a partition.
 * - `least-singletons` adds the first of these checks, and `approx` adds both.
 * - `four-thirds` requires both, and a further check, `no-trade`, that is made only for it.
 *   Together they prove that the paths number at most 4/3 times the fewest possible.
 * - `optimal` requires the fewest possible paths. Such a partition need not have the fewest paths
 *   of one vertex, and cannot allow a merge, so neither check is needed.
 */
const NOT_REQUIRED: Record<Expectation, readonly CheckId[]> = {
  valid: ['fewest-singletons', 'no-merge'],
  'least-singletons': ['no-merge'],
  approx: [],
  'four-thirds': [],
  optimal: ['fewest-singletons', 'no-merge'],
};

/**
 * Checks an answer, in the form that `solve` returns, against the graph with these edges. Only
 * `paths` is needed. A false answer gets the verdict `fail`; it does not throw.
 *
 * @throws InputError for a bad argument, or an answer of the wrong shape.
 */
export async function certify(
  edges: Edges,
  answer: unknown,
  options: CertifyOptions = {},
): Promise<Certification> {
  checkOptionNames(options, ['vertices', 'expect', 'timeLimit']);
  if (options.expect !== undefined) checkChoice('expect', options.expect, EXPECTATIONS);
  return certifyGraph(graphOf(edges, options), answer, timeLimitOf(options), options.expect);
}

/** Does what `certify` does, on a graph that is already built. */
export async function certifyGraph(
  { graph, labels }: LabelledGraph,
  answer: unknown,
  timeLimit: number,
  override?: Expectation,
): Promise<Certification> {
  // The schema library is slow to load, so it is loaded only when an answer is checked.
  const { parseSubmission, unknownFields } = await import('./schema');
  // A *submission* is an answer that is known to have the right shape.
  const submission = parseSubmission(answer);
  const expect = override ?? defaultExpectation(submission);
  // This replaces each vertex label in the submission by the number of that vertex.
  const numbered = numberSubmission(submission, labels);
  const deadline = new Deadline(timeLimit);
  const { outcomes, ratios } = await decideStatements(graph, numbered, expect, deadline);

  const checks: Check[] = [];
  for (const id of Object.keys(outcomes) as CheckId[]) {
    const outcome = outcomes[id];
    if (outcome === undefined) continue;
    const offending = outcome.offending.map((path) => path.map((v) => numbered.labels[v]));
    checks.push({ id, required: !NOT_REQUIRED[expect].includes(id), ...outcome, offending });
  }
  return { verdict: verdictOf(checks), expect, checks, ratios, ignored: unknownFields(submission) };
}

/**
 * The expectation that the answer's algorithm satisfies even if it is stopped early.
 * - `thirteen-tenths` guarantees 13/10 times the fewest paths only if it finishes, so only
 *   `four-thirds` is expected. The stronger guarantee is checked if the answer states it in
 *   `ratio`.
 * - `local-search` is expected to satisfy only `approx`, so that stored answers from releases whose
 *   local search did not guarantee 4/3 still pass.
 */
function defaultExpectation({ algorithm, optimal }: Submission): Expectation {
  const name = algorithm ?? 'approx';
  if (name === 'approx' || name === 'least-singletons' || name === 'four-thirds') return name;
  if (name === 'thirteen-tenths') return 'four-thirds';
  if (name === 'local-search') return 'approx';
  if (name === 'monnot-toulouse') return 'valid';
  if (name === 'exact') return optimal === false ? 'valid' : 'optimal';
  throw new InputError(
    `algorithm ${formatLabel(name)} is none of ${ALGORITHMS.join(', ')}; ` +
      'say what it promises with --expect, or options.expect',
  );
}

function verdictOf(checks: readonly Check[]): Certification['verdict'] {
  const statuses = checks.filter(({ required }) => required).map(({ status }) => status);
  if (statuses.includes('refuted')) return 'fail';
  return statuses.includes('undecided') ? 'incomplete' : 'pass';
}
