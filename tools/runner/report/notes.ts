/**
 * Writes the `notes` of a report: sentences that say which evidence supports the verdict, and what
 * it does not establish. A report describes a *run* of `tripath verify`, which checks *claims*
 * (mathematical statements). A run can be divided into parts, called *shards*, and `tripath merge`
 * combines their reports into one.
 *
 * Most claims come from the paper whose algorithm, APPROX, tripath implements. APPROX partitions a
 * graph's vertices into paths of at most three vertices. An *optimum* is such a partition with the
 * fewest paths, and a graph may have several. A *ratio* is the number of paths that APPROX returns
 * divided by the number in an optimum.
 *
 * A *sweep* tests every graph of a class, and the `census` has a row of totals for each class and
 * number of vertices `n`. A *control* is a deliberate error. `proofs` are TypeScript programs that
 * check a claim on finitely many cases, and `formal` is what the Coq proof assistant checked.
 */
import { SAMPLED_FAMILIES } from '../../../properties/generators/sampled-families';
import { countOf } from '../../../src/printable';
import { sweepsOf, type SweepRange } from '../defaults';
import { fingerprint } from '../fingerprint';
import type { Results } from './report';
import { isFull, type Settings } from '../settings';

/** A note for each kind of evidence that this run has: sweeps, random graphs and proofs. */
function* basisOf(settings: Settings, results: Results): Generator<string> {
  const { proofs, census, ratios, formal } = results;
  if (census.length > 0) {
    // The paper leaves some choices of APPROX open, and `tieBreaks` says whether the sweeps tried
    // every way of making them. Only in these two strings, "run" means one execution of APPROX.
    const comparison =
      settings.tieBreaks === 'all'
        ? 'every run that the paper allows was compared with every optimum'
        : 'our solver’s run was compared with one optimum';
    yield `Exhaustive: ${comparison}, on ${sweepsOf(settings).map(describeSweep).join(' and ')}.`;
  }
  // That APPROX is optimal on up to 8 vertices is known from the default sweep, which covers all
  // such graphs. This run may have covered fewer. The note is given if it swept some of them and
  // found nothing to the contrary.
  const smallRows = census.filter(({ n }) => n <= 8);
  const areOptimal =
    smallRows.length > 0 && smallRows.every(({ worstRatio }) => worstRatio === '1/1');
  if (areOptimal && !settings.control) {
    yield 'APPROX is always optimal on up to 8 vertices, so graphs that small cannot test the ratio.';
  }
  if (ratios.some(({ source }) => source === 'sampled')) {
    // The guided search looks for a graph with a high ratio, and keeps the worst that it has found.
    const families = Object.keys(SAMPLED_FAMILIES).length;
    yield (
      `Sampled: up to ${settings.samples} generated graphs from each of ${families} families were ` +
      'tested, with ties broken at random. A guided search looked for the worst ratio.'
    );
  }
  const proved = proofs.filter(({ holds }) => holds);
  // A label says how a claim was proved. For example, the label "proved by cases" gives the note
  // "These claims are proved by cases, for every graph: claim-1, claim-2."
  for (const label of new Set(proved.map((proof) => proof.label))) {
    const ids = proved.filter((proof) => proof.label === label).map(({ claim }) => claim);
    yield `These claims are ${label}, for every graph: ${ids.join(', ')}.`;
  }
  if (formal !== undefined && formal.theorems.length > 0) {
    yield (
      `Coq proved ${countOf(formal.theorems.length, 'claim')} about a model of the algorithms, ` +
      'for every graph and however ties are broken. Our TypeScript is only tested, and is not proved.'
    );
  } else if (proved.length > 0) {
    // "Those cases" are the ones that the `proofs` go through. That they cover every graph is
    // argued in words, and no program checks the argument. Theorem 1 and Eqs. 4–6 are the
    // statements from which the paper derives its approximation ratio.
    yield (
      'You must check for yourself that those cases cover every graph. This run proved no other ' +
      'claim, not even Theorem 1 or Eqs. 4–6. "tripath verify --tier formal" checks their proofs in Coq.'
    );
  }
}

/** The notes on a run. `whole` is false for a single shard, and for a run that was stopped. */
export function* notesOn(settings: Settings, results: Results, whole: boolean): Generator<string> {
  if (settings.control !== undefined) {
    yield `The control ${settings.control} is a deliberate error, so this run is meant to fail.`;
  }
  if (whole) yield* basisOf(settings, results);
  else yield 'This is only a part of the run. Its counts cover only the graphs that it tested.';
  // A tier is a group of checks that can be run alone. This tests whether `formal` is the only one.
  if (settings.tiers.join() === 'formal' && settings.claims === undefined) {
    yield 'Only the proofs in Coq were checked. "--tier all" also runs the tests of our code.';
  } else if (!isFull(settings)) {
    // Because of the command-line flags, some default checks were not run. The note calls the set
    // of default checks "the gate".
    yield 'Flags left out part of the gate, so a claim may have been tested rarely or never.';
  }
  if (results.claims.every(({ status }) => status === 'unexercised')) {
    yield 'None of the claims was tested, so this run says nothing about them.';
  }
}

const CLASS_NAMES = { all: 'all graphs', connected: 'all connected graphs', trees: 'all trees' };

function describeSweep({ class: graphClass, minOrder, maxOrder, maxDegree }: SweepRange): string {
  const orders = minOrder === maxOrder ? maxOrder : `${minOrder} to ${maxOrder}`;
  const degrees = maxDegree === undefined ? '' : ` and degree at most ${maxDegree}`;
  return `${CLASS_NAMES[graphClass]} of ${orders} vertices${degrees}`;
}

/**
 * Notes that some of the work was done by another version of tripath, if it was. A version is
 * identified by its fingerprint, a hash of its code. `doneBy` is the version that ran the shards,
 * and `resumedFrom` lists the versions whose work was reused from a checkpoint (a file of saved
 * progress).
 */
export function* notesOnCode(doneBy: string, resumedFrom: readonly string[]): Generator<string> {
  if (doneBy !== fingerprint()) {
    yield `These shards were run by other code (fingerprint ${doneBy}), and say nothing about this code.`;
  }
  if (resumedFrom.length > 0) {
    yield (
      'Part of this work was resumed from a checkpoint filled by other code ' +
      `(fingerprint ${resumedFrom.join(', ')}). A claim that the other code lacked was tested only on ` +
      'the remaining graphs. Delete the checkpoint to have this code do it all.'
    );
  }
}
