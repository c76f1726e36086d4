import { SAMPLED_FAMILIES } from '../../../properties/generators/sampled-families';
import { countOf } from '../../../src/printable';
import type { SweepRange } from '../defaults';
import { fingerprint } from '../fingerprint';
import type { Results } from './report';
import { isFull, sweepsOf, type Settings } from '../settings';

/** What a sweep, a sample and a proof each show, for those that this run made. */
function* basisOf(
  settings: Settings,
  { proofs, census, ratios, formal }: Results,
): Generator<string> {
  if (census.length > 0) {
    const runs =
      settings.tieBreaks === 'all'
        ? 'every legal run against every optimum'
        : 'the reference run against one optimum';
    yield `Exhaustive: ${runs}, on ${sweepsOf(settings).map(describe).join(' and ')}.`;
  }
  const small = census.filter(({ n }) => n <= 8);
  if (
    !settings.control &&
    small.length > 0 &&
    small.every(({ worstRatio }) => worstRatio === '1/1')
  ) {
    yield 'Up to 8 vertices APPROX is optimal in every run, so that sweep cannot test the ratio.';
  }
  if (ratios.some(({ source }) => source === 'sampled')) {
    const families = Object.keys(SAMPLED_FAMILIES).length;
    yield (
      `Sampled: up to ${settings.samples} graphs from each of ${families} families under ` +
      'random tie-breaks, and a guided search for the worst ratio.'
    );
  }
  const proved = proofs.filter(({ holds }) => holds);
  for (const label of new Set(proved.map((proof) => proof.label))) {
    const ids = proved.filter((proof) => proof.label === label).map(({ claim }) => claim);
    yield `For every graph, ${label}: ${ids.join(', ')}.`;
  }
  if (formal !== undefined && formal.theorems.length > 0) {
    yield (
      `Coq proved ${countOf(formal.theorems.length, 'claim')} for every graph and every legal run. ` +
      'The TypeScript is tested against that model, and is not itself proved.'
    );
  } else if (proved.length > 0) {
    yield (
      'Left to the reader: why those cases cover every graph. This run tested every other claim, ' +
      'Theorem 1 and Eqs. 4–6 among them, and did not prove it; "npm run prove" checks the proofs in Coq.'
    );
  }
}

/** What a verdict rests on, and what it does not show. */
export function* notesOn(
  settings: Settings,
  results: Results,
  isWhole: boolean,
): Generator<string> {
  if (settings.control !== undefined) {
    yield `The control ${settings.control} stands in for the real thing. It is meant to fail.`;
  }
  if (isWhole) yield* basisOf(settings, results);
  else yield 'This is a part of the work. Its counts cover only the graphs that it examined.';
  if (settings.tiers.join() === 'formal' && settings.claims === undefined) {
    yield 'This is the formal tier alone. "--tier all" adds the default gate, which tests the code.';
  } else if (!isFull(settings)) {
    yield 'The run is narrowed: claims may be unexercised, and no minimum count is enforced.';
  }
  if (results.claims.every(({ status }) => status === 'unexercised')) {
    yield 'No true claim was exercised, so this run says nothing about them.';
  }
}

function describe({ class: graphClass, minOrder, maxOrder, maxDegree }: SweepRange): string {
  const graphs = { all: 'all graphs', connected: 'all connected graphs', trees: 'all trees' }[
    graphClass
  ];
  const orders = minOrder === maxOrder ? maxOrder : `${minOrder} to ${maxOrder}`;
  return `${graphs} of ${orders} vertices${maxDegree === undefined ? '' : ` and degree at most ${maxDegree}`}`;
}

/** Says so if the work was not all done by the code that reports it. */
export function* notesOnCode(code: string, otherCode: readonly string[]): Generator<string> {
  if (code !== fingerprint()) {
    yield `These shards were run by other code (fingerprint ${code}), and say nothing about this code.`;
  }
  if (otherCode.length > 0) {
    yield (
      'Part of this work was resumed from a checkpoint filled by other code ' +
      `(fingerprint ${otherCode.join(', ')}). Delete the checkpoint to have this code do it all.`
    );
  }
}
