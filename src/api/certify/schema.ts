/**
 * The shape that an answer given to `certify` must have. The problem is to partition the vertices
 * of a graph into the fewest paths of at most three vertices. An answer gives such a partition,
 * `paths`, and may make further claims, with data that proves them in its `certificate`. Only
 * `paths` is needed, and null counts as absent.
 *
 * For example, this is an answer for the path a–b–c–d:
 * `{ "paths": [["a", "b"], ["c", "d"]], "lowerBound": 2, "optimal": true }`
 */
import { z } from 'zod';
import { InputError } from '../../input-error';

/** A numeric label. JSON.parse rounds a number above 2⁵³, which might then name another vertex. */
const numeral = z.number().refine((number) => Math.abs(number) <= Number.MAX_SAFE_INTEGER, {
  error: 'is too large for a number: write it as a string',
});
const label = z.union([z.string(), numeral], { error: 'must be a string or a number' });
const labels = z.array(label, { error: 'must be a list of vertices' });
const edge = z.tuple([label, label], { error: 'must be a pair of vertices' });
const count = z.int({ error: 'must be a whole number' }).min(0);
const text = z.string({ error: 'must be a string' });

/**
 * Matches "4/3" and "1", but not "0" or "4/03". Each number has at most six digits, so that its
 * product with a number of paths stays below 2⁵³ and is not rounded.
 */
const RATIO = /^[1-9]\d{0,5}(\/[1-9]\d{0,5})?$/;
const RATIO_ERROR = 'must be a string such as "4/3" or "1", with at most six digits in each number';

const denominator = z.int({ error: 'must be a positive whole number below 2^53' }).min(1);
const numerator = z.int({ error: 'must be a whole number between -2^53 and 2^53' });
const pair = z.tuple([label, numerator], {
  error: 'must be a pair of a vertex and a whole number',
});
const weights = z.strictObject(
  { denominator, numerators: z.array(pair, { error: 'must be a list of pairs' }) },
  { error: 'must be an object with only "denominator" and "numerators"' },
);

const CERTIFICATE_FIELDS = {
  // This is claimed to be a maximum matching. No partition has more paths of two or three vertices
  // than it has edges, since one edge from each such path gives a matching.
  matching: z.array(edge, { error: 'must be a list of edges' }).nullish(),
  // This set of vertices proves that the matching is maximum.
  matchingBarrier: labels.nullish(),
  // This set of vertices proves that no partition has fewer paths of one vertex.
  singletonBarrier: labels.nullish(),
  // These vertex weights prove a lower bound on the number of paths.
  weights: weights.nullish(),
};

const ANSWER_FIELDS = {
  // These two are the numbers of vertices and of edges that the graph is claimed to have.
  vertices: count.nullish(),
  edges: count.nullish(),
  // This is the name of the algorithm that made the answer.
  algorithm: text.nullish(),
  paths: z.array(labels, { error: 'must be a list of paths' }),
  // This asserts that every partition has at least this many paths.
  lowerBound: z.number({ error: 'must be a number' }).nullish(),
  // If true, this asserts that no partition has fewer paths than `paths`.
  optimal: z.boolean({ error: 'must be true or false' }).nullish(),
  // This asserts that the number of paths is at most `ratio` times the fewest possible.
  ratio: z.string({ error: RATIO_ERROR }).regex(RATIO).nullish(),
  // If the certificate does not prove `lowerBound`, this names the method that found that bound,
  // such as "exact search". It asserts nothing.
  uncertifiedBound: text.nullish(),
  certificate: z.looseObject(CERTIFICATE_FIELDS, { error: 'must be an object' }).nullish(),
};

const answer = z.looseObject(ANSWER_FIELDS, { error: 'must be an object with "paths"' });

/** An answer that has the right shape. Nothing in it is known to be true. */
export type Submission = z.infer<typeof answer>;

/** Throws an InputError that names the first field of the wrong shape. */
export function parseSubmission(value: unknown): Submission {
  const result = answer.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`${z.core.toDotPath(path) || 'the answer'} ${message}`);
}

/** The names of the fields that are not in the schema, and so are not checked. */
export function unknownFields(submission: Submission): string[] {
  const unknownKeys = (object: object, fields: object): string[] =>
    Object.keys(object).filter((key) => !Object.hasOwn(fields, key));
  const outer = unknownKeys(submission, ANSWER_FIELDS);
  const inner = unknownKeys(submission.certificate ?? {}, CERTIFICATE_FIELDS);
  return [...outer, ...inner.map((key) => `certificate.${key}`)];
}
