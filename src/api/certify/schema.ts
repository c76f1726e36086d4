/**
 * The shape that an answer given to `certify` must have. An answer is a claimed partition of a
 * graph into paths, with optional further claims and their proof, the `certificate`. `../answer.ts`
 * explains each field. Only `paths` is needed, and null counts as absent.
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
/** The limit of six digits keeps a numerator or denominator times a number of paths exact. */
const ratio = z
  .string({
    error: 'must be a string such as "4/3" or "1", with at most six digits in each number',
  })
  .regex(/^[1-9]\d{0,5}(\/[1-9]\d{0,5})?$/);

const weights = z.strictObject(
  {
    denominator: z.int({ error: 'must be a positive whole number below 2^53' }).min(1),
    numerators: z.array(
      z.tuple([label, z.int({ error: 'must be a whole number between -2^53 and 2^53' })], {
        error: 'must be a pair of a vertex and a whole number',
      }),
      { error: 'must be a list of pairs' },
    ),
  },
  { error: 'must be an object with only "denominator" and "numerators"' },
);

const certificate = z.looseObject(
  {
    matching: z.array(edge, { error: 'must be a list of edges' }).nullish(),
    matchingBarrier: labels.nullish(),
    singletonBarrier: labels.nullish(),
    weights: weights.nullish(),
  },
  { error: 'must be an object' },
);

const answer = z.looseObject(
  {
    vertices: count.nullish(),
    edges: count.nullish(),
    algorithm: z.string({ error: 'must be a string' }).nullish(),
    paths: z.array(labels, { error: 'must be a list of paths' }),
    lowerBound: z.number({ error: 'must be a number' }).nullish(),
    optimal: z.boolean({ error: 'must be true or false' }).nullish(),
    ratio: ratio.nullish(),
    // This field asserts nothing. It only admits that `lowerBound` has no certificate.
    uncertifiedBound: z.string({ error: 'must be a string' }).nullish(),
    certificate: certificate.nullish(),
  },
  { error: 'must be an object with "paths"' },
);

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
  const unknownKeys = (object: object, shape: object): string[] =>
    Object.keys(object).filter((key) => !Object.hasOwn(shape, key));
  const inCertificate = unknownKeys(submission.certificate ?? {}, certificate.shape);
  return [
    ...unknownKeys(submission, answer.shape),
    ...inCertificate.map((key) => `certificate.${key}`),
  ];
}
