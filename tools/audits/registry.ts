/**
 * The list of audits. An audit is a test of our own code that runs as one job of `tripath verify`,
 * beside the checks of the claims. A claim is a mathematical statement, usually from the paper
 * (Chen et al., 2019) whose algorithm for partitioning a graph into short paths tripath implements.
 *
 * An audit consists of parts, which are functions that write their checks to a log. `seconds` is a
 * rough cost on one core. `tier` is the value of `verify --tier` that runs it:
 * - `properties` for the audits that check the solver's answers;
 * - `controls` for those that show that the checking code can be trusted;
 * - `proofs` for the audit of the code that checks proofs.
 *
 * The folders hold these kinds of audit:
 * - `large-graphs/` runs the solver on very large graphs, and checks its answers.
 * - `public-api/` calls the package's exports as a user would.
 * - `wrong-objects/` gives every check wrong objects, which are inputs that it must reject. Each
 *   place at which a check can reject is called a clause.
 * - `comparisons/` compares code that the claims rely on with a simpler, independent version.
 * - `planted/` has no audits. It holds deliberate faults, to test that the audits notice them.
 *
 * An audit must give the same result for the same seed, and must never use the code under test to
 * compute the value that it expects. Its id is public, because `verify --audit ID` runs it. The
 * only audit that is not listed here is `tools/gate/verdict-audit.ts`. A new test of our own code
 * belongs in Jest, and not here.
 */
import { Random } from '../../properties/generators/random';
import { recordProgress } from '../../properties/heartbeat';
import type { Audit } from '../runner/audit';
import { auditBoundaries } from './wrong-objects/boundaries';
import * as checkers from './wrong-objects/checkers';
import * as claims from './wrong-objects/claim-checks';
import { AuditLog } from './log';
import { auditDemonstrations } from './wrong-objects/wrong-demonstrations';
import { auditProofs } from './wrong-objects/wrong-proofs';
import * as drivers from './comparisons/drivers';
import { auditEnumerator } from './comparisons/enumerator';
import * as types from './comparisons/graph-types';
import * as methods from './comparisons/optimum-methods';
import * as programme from './comparisons/programme';
import { auditTokens } from './comparisons/tokens';
import * as large from './large-graphs/cases';
import { checkLargeRun, type LargeCase } from './large-graphs/check-run';
import * as answers from './public-api/answers';
import * as functions from './public-api/functions';
import * as subpaths from './public-api/subpaths';
import * as wrong from './public-api/wrong-answers';

/** One group of checks in an audit. It writes its results to the log, and may be asynchronous. */
type AuditPart = (log: AuditLog, random: Random) => unknown;

/** Runs the parts one after another on one log. A part that checks nothing fails the audit. */
export function inSequence(...parts: readonly AuditPart[]): Audit['run'] {
  return async (seed) => {
    const log = new AuditLog();
    for (const part of parts) {
      const before = log.cases;
      recordProgress(); // Reports progress, so that the job is not stopped as stalled.
      await part(log, new Random(seed));
      if (log.cases === before) log.check(false, `${part.name} checked nothing`);
    }
    return log;
  };
}

/** A function that builds the graphs of one audit. */
type CaseSource = (random: Random) => Iterable<LargeCase>;

/** An audit that solves some large graphs and checks each run. `graphs` describes them in words. */
function largeGraphAudit(id: string, seconds: number, cases: CaseSource, graphs: string): Audit {
  const description = `The solver’s answers are certified on ${graphs}.`;
  const solveEach: AuditPart = (log, random) => {
    for (const each of cases(random)) checkLargeRun(log, each);
  };
  return { id, description, tier: 'properties', seconds, run: inSequence(solveEach) };
}

/**
 * The solver starts with a maximum matching. A vertex is exposed if the matching misses it, and a
 * blossom is an odd cycle that the search for the matching shrinks. Later the solver makes saves,
 * each of which removes a one-vertex path by exchanging edges along a saving path. The useful edge
 * is the one edge in a long neighbour list that the solver needs in order to improve its matching
 * or its partition.
 */
// prettier-ignore
const LARGE_GRAPH_AUDITS: readonly Audit[] = [
  largeGraphAudit('many-vertices', 2.5, large.manyVertices, '300,000 vertices, most of them exposed'),
  largeGraphAudit('long-paths', 0.6, large.longPaths, 'augmenting paths, blossoms and saving paths by the thousand'),
  largeGraphAudit('high-degrees', 0.6, large.highDegrees, 'degrees in the thousands, wherever the useful edge is'),
  largeGraphAudit('many-rounds', 0.6, large.manyRounds, 'graphs that need over a thousand searches'),
  largeGraphAudit('many-moves', 0.6, large.manyMoves, 'a graph that needs ten thousand saves'),
  largeGraphAudit('shuffled-labels', 0.4, large.shuffledLabels, 'a large graph that is numbered at random'),
];

export const AUDITS: readonly Audit[] = [
  ...LARGE_GRAPH_AUDITS,
  {
    id: 'solve',
    tier: 'properties',
    seconds: 1.5,
    description:
      'Each algorithm gives its own certified answer from labelled edges, and certify refutes false ones.',
    run: inSequence(...answers.PARTS, ...wrong.PARTS),
  },
  {
    id: 'solve-exactly',
    needsWebAssembly: true,
    tier: 'properties',
    seconds: 1.5,
    description:
      'The integer programme has all its rows, and the exact search finds and proves known optima.',
    run: inSequence(...programme.PARTS, answers.auditSolveExactly, wrong.auditExactCertificate),
  },
  {
    id: 'entry-points',
    tier: 'properties',
    seconds: 0.4,
    description: 'The package’s steps, checkers and other entry points do what their names say.',
    run: inSequence(...functions.PARTS, ...subpaths.PARTS),
  },
  {
    id: 'claim-checks',
    tier: 'controls',
    seconds: 0.6,
    description:
      'Every clause of every claim’s check rejects a wrong object, and each bound is exactly the paper’s.',
    run: inSequence(
      // A subject is what a claim checks during a run, such as a matching or a partition.
      claims.auditWrongSubjects,
      // A demonstration checks a claim on graphs that the claim itself supplies.
      auditDemonstrations,
      (log) => claims.auditEveryCheckIsTried(log),
      // A subject is inconclusive if the claim does not apply to it or cannot be decided on it.
      claims.auditInconclusiveSubjects,
      auditBoundaries,
    ),
  },
  {
    id: 'certificate-checkers',
    tier: 'controls',
    seconds: 0.5,
    description:
      'Every clause of every certificate checker rejects a wrong object, however well it is hidden.',
    run: inSequence(...checkers.PARTS),
  },
  {
    id: 'graph-types',
    tier: 'controls',
    seconds: 0.4,
    description: 'Graphs, components, partitions and fractions agree with plain versions of them.',
    run: inSequence(...types.PARTS),
  },
  {
    id: 'optimum-methods',
    tier: 'controls',
    seconds: 0.4,
    description: 'The methods for the optimum agree with each other, and with plain ones.',
    run: inSequence(...methods.PARTS),
  },
  {
    id: 'proof-checks',
    tier: 'proofs',
    seconds: 0.1,
    // Tokens are units of cost that the proof in the paper distributes by the rules of its Fig. 8.
    description: 'The tokens go as Fig. 8 says, and a proof with a gap or a false step fails.',
    run: inSequence(auditTokens, auditProofs),
  },
  {
    id: 'drivers',
    tier: 'controls',
    seconds: 0.1,
    // A driver runs the algorithm for the claims. It must call their checks on every intermediate
    // state, and on every pair of an output and an optimal partition.
    description: 'The claims are shown each moment of a run, and each output with each optimum.',
    run: inSequence(...drivers.PARTS),
  },
  {
    id: 'enumerator',
    tier: 'controls',
    seconds: 0.4,
    description:
      'The enumerator lists the published number of graphs, no two of them isomorphic, whole or in shards.',
    run: inSequence(auditEnumerator),
  },
];
