/**
 * Reads the two kinds of file that `tripath verify` stores: checkpoints, from which a run resumes,
 * and the JSON reports of shards, the parts of a divided run. Each is checked against a schema, and
 * an error names the first field that is wrong. `verify` checks claims, which are mathematical
 * statements about an algorithm that partitions a graph into paths, such as a bound on the number
 * of paths. The schemas follow the types in `tools/runner`.
 *
 * The schemas list the fields in the order in which they are written, so that a merged report has
 * the same bytes as an unsharded one. A field that a schema lacks is dropped. A new field must be
 * optional or have a default, because files from earlier releases do not have it.
 */
import { z } from 'zod';
import { InputError } from '../../../src/input-error';
import { GRAPH_CLASSES, MAX_ORDER } from '../../../exhaustive/graph-enum/family';
import { TIERS } from '../../runner/defaults';
import type { Evidence } from '../../runner/evidence';
import { UNRECORDED } from '../earlier-releases';
import { MOVE_KINDS } from '../../prove/result';
import { FORMAT_VERSION } from '../../runner/report/report';

/** A whole number that is not negative. */
const natural = z.int().nonnegative();
const strings = z.array(z.string());
const paths = z.array(z.array(z.number()));
/** A fraction such as "13/9". Nine digits are far more than any run needs. */
const ratio = z.string().regex(/^\d{1,9}\/[1-9]\d{0,8}$/);
/** A key of a record. Names such as "constructor" are refused, since every object has them. */
const name = z.string().refine((text) => !(text in Object.prototype));

/** A graph on which a check failed, with a command that repeats the failure. */
const witness = z.looseObject({
  graph6: z.string(),
  vertices: natural,
  edges: z.array(z.tuple([natural, natural])),
  reason: z.string(),
  // These are the vertices or paths that the reason is about.
  offending: paths,
  paths: paths.optional(),
  optimum: paths.optional(),
  replay: z.string(),
});

/** Totals over all the graphs of one class that have n vertices. */
const censusRow = z.object({
  class: z.enum(GRAPH_CLASSES),
  n: natural,
  graphs: natural,
  sumMatchingNumber: natural.nullable(),
  sumLeastSingletons: natural.nullable(),
  sumOptimum: natural.nullable(),
  maximumMatchings: natural.nullable(),
  optimalPartitions: natural.nullable(),
  // These count the different partitions that the algorithm can reach after its Steps 2, 3 and 4.
  startingPartitions: natural.nullable(),
  algorithmAOutputs: natural.nullable(),
  approxOutputs: natural.nullable(),
  // This is the sum of the numbers of paths in the worst output on each graph.
  sumWorstApprox: natural.nullable(),
  worstRatio: ratio,
});

/** The outcome of a proof by cases. */
const proof = z.object({
  claim: z.string(),
  label: z.string(),
  method: z.string(),
  // This is the argument that the cases cover every graph, which no program checks.
  leftToReader: z.string(),
  cases: natural,
  holds: z.boolean(),
  witness: witness.optional(),
  // These are the assumptions of the proof. One is `needed` if some case fails without it.
  hypotheses: z.array(
    z.object({ name: z.string(), needed: z.boolean(), witness: witness.optional() }),
  ),
});

/** The outcome of a control, a deliberate error that must be caught. */
const control = z.object({
  id: z.string(),
  kind: z.string(),
  description: z.string(),
  // This names the graphs among which a counterexample was sought.
  driver: z.string(),
  claim: z.string(),
  caught: z.boolean(),
  witness: witness.optional(),
});

/** The outcome of an audit, a test of our own code. */
const audit = z.object({
  id: z.string(),
  description: z.string(),
  holds: z.boolean(),
  cases: natural,
  problems: strings,
  figures: strings.optional(),
  witness: witness.optional(),
});

/** The worst ratio of the output to the optimum, among some graphs with n vertices. */
const worstRatio = z.object({
  source: z.enum([...GRAPH_CLASSES, 'sampled', 'search', 'given']),
  n: natural,
  ratio,
  graph6: z.string().optional(),
});

/** The fields that every theorem in Coq, a proof assistant, has. */
const theoremFields = { name: z.string(), statement: z.string(), assumptions: strings };
/** The further fields of a theorem that proves a claim. */
const claimFields = z.object({ claim: z.string(), name: z.string(), note: z.string().optional() });
/** The further fields of a theorem that belongs to no claim. */
const supportingFields = z.object({ name: z.string(), description: z.string() });

/** How many recorded runs of our solvers Coq accepted, and how many faulty ones it rejected. */
const replay = z.object({
  // These are the runs of the explorer, our code that tries every choice that the algorithm allows.
  explorer: z.object({ maxOrder: natural, graphs: natural, outputs: natural, accepted: natural }),
  // These are the runs of our own solver, which makes each choice in one fixed way.
  reference: z.object({ accepted: natural, largestOrder: natural }),
  moves: z.array(z.object({ kind: z.enum(MOVE_KINDS), runs: natural })),
  rejected: z.array(z.object({ solver: z.string(), step: natural, runs: natural })),
});

/** What the Coq proof assistant checked. */
const formal = z.object({
  coq: z.string().optional(),
  statementsDigest: z.string().optional(),
  theorems: z.array(claimFields.extend(theoremFields)),
  supporting: z.array(supportingFields.extend(theoremFields)),
  replay: replay.optional(),
  comparisons: strings.optional(),
  faults: strings,
  unfinished: strings,
});

const counts = z.record(name, natural);

/** Everything that the finished jobs found. */
const evidence: z.ZodType<Evidence> = z.object({
  // These count the checks of each claim. `kinds` divides them by method, such as "exhaustive" or
  // "sampled". `cases` counts special situations, such as a bound that is met exactly. `undecided`
  // counts the checks that gave no result, by reason.
  tallies: z.record(name, z.object({ kinds: counts, cases: counts, undecided: counts })),
  witnesses: z.record(name, witness),
  // These are measurements, as lines of text.
  figures: z.record(name, strings),
  census: z.array(censusRow),
  ratios: z.array(worstRatio),
  proofs: z.array(proof),
  controls: z.array(control),
  audits: z.array(audit).default([]),
  // These are the hashes of other versions of the code that did some of the work.
  otherCode: strings.default([]),
  formal: formal.optional(),
});

/** The graphs that the user chose to examine exhaustively. */
const sweep = z.object({
  class: z.enum(GRAPH_CLASSES),
  minOrder: natural.max(MAX_ORDER),
  maxOrder: natural.max(MAX_ORDER),
  maxDegree: natural.optional(),
});

const settings = z.object({
  // These are the parts of `verify` to run, such as "exhaustive" or "controls".
  tiers: z.array(z.enum(TIERS)),
  claims: strings.optional(),
  control: z.string().optional(),
  audits: strings.optional(),
  seed: natural,
  samples: natural,
  sweep: sweep.optional(),
  // This says whether every way of making the algorithm's choices is followed, or only our
  // solver's.
  tieBreaks: z.enum(['all', 'reference']),
});

const wrongVersion = `this release reads format version ${FORMAT_VERSION}`;
const formatVersion = z.literal(FORMAT_VERSION, wrongVersion);

/** The hash of the code that wrote the file. The oldest files have none. */
const fingerprint = z.string().default(UNRECORDED);

const checkpoint = z.object({
  formatVersion,
  fingerprint,
  command: z.string(),
  done: strings,
  evidence,
});

const shardReport = z.object({
  formatVersion,
  verdict: z.enum(['pass', 'fail', 'incomplete']),
  version: z.string(),
  fingerprint,
  // The limit on the count keeps a damaged file from making the list of missing shards enormous.
  shard: z
    .object(
      { index: natural, count: natural.min(1).max(1e6), finished: z.boolean(), evidence },
      'only "verify --shard R/M" writes this part',
    )
    .refine(({ index, count }) => index < count, 'the index must be below the count'),
  settings,
  // The fields below follow from those above. They are read only to check that they agree.
  seed: natural,
  command: z.string(),
  problems: strings,
  // `exercised` is how often a claim was checked on an input to which it applies.
  claims: z.array(z.object({ id: name, status: z.string(), exercised: natural, evidence: counts })),
  census: z.array(censusRow),
  ratios: z.array(worstRatio),
  proofs: z.array(proof),
  controls: z.array(control),
  audits: z.array(audit).optional(),
  formal: formal.optional(),
  // A finding is a mistake in the paper that tripath implements, confirmed on an example.
  findings: z.array(z.object({ confirmed: z.boolean() })),
});

/** The parts of a shard's report that `tripath merge` reads. */
export type ShardReport = z.infer<typeof shardReport>;

export function parseShardReport(text: string, file: string): ShardReport {
  return parse(shardReport, text, `${file} is not the JSON report of a shard`);
}

export function parseCheckpoint(text: string, file: string): z.infer<typeof checkpoint> {
  return parse(checkpoint, text, `${file} is not a checkpoint`);
}

function parse<Stored>(schema: z.ZodType<Stored>, text: string, errorPrefix: string): Stored {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${errorPrefix}: ${(error as Error).message}`);
  }
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`${errorPrefix}: ${path.join('.') || 'at the top'}: ${message}`);
}
