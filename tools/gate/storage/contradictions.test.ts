import { INDEPENDENT_CENSUS } from '../../../exhaustive/independent-census';
import { witnessOf } from '../../../properties/drivers/witness';
import { defect } from '../../../src/certificates/defect';
import { Graph } from '../../../src/graph/graph';
import { noEvidence, type Evidence } from '../../runner/evidence';
import { fullGate } from '../../runner/settings';
import { contradictionIn } from './contradictions';

const witness = witnessOf(new Graph([[]]), defect('wrong'), '');
const proof = {
  claim: 'p',
  label: '',
  method: '',
  leftToReader: '',
  cases: 1,
  holds: true,
  hypotheses: [],
};
const control = {
  id: 'c',
  kind: '',
  description: '',
  driver: '',
  claim: '',
  caught: true,
  witness,
};
const audit = { id: 'a', description: '', holds: true, cases: 1, problems: [] };
const row = INDEPENDENT_CENSUS[3];

const SOUND: Evidence = {
  ...noEvidence(),
  proofs: [proof],
  controls: [control],
  audits: [audit],
  census: [row],
  ratios: [{ source: row.class, n: row.n, ratio: row.worstRatio }],
};

const foundIn = (change: Partial<Evidence>) =>
  contradictionIn({ ...SOUND, ...change }, { ...fullGate(1), claims: ['swap'] });

test('sound evidence has no contradiction', () => {
  expect(foundIn({})).toBeUndefined();
});

test.each<[string, Partial<Evidence>]>([
  ['the proof of p and its witnesses', { proofs: [{ ...proof, witness }] }],
  ['the proof of p and its witnesses', { proofs: [{ ...proof, holds: false }] }],
  [
    'the proof of p and its witnesses',
    { proofs: [{ ...proof, hypotheses: [{ name: 'h', needed: true }] }] },
  ],
  ['the control c is caught with no witness', { controls: [{ ...control, witness: undefined }] }],
  ['the audit a and its problems', { audits: [{ ...audit, problems: ['wrong'] }] }],
  ['p is listed twice', { proofs: [proof, proof] }],
  ['c is listed twice', { controls: [control, control] }],
  ['a is listed twice', { audits: [audit, audit] }],
  ['the census lists all, n = 4 twice', { census: [row, { ...row }] }],
  [
    'a maximum matching gives a partition',
    { census: [{ ...row, sumMatchingNumber: 2 * row.graphs }] },
  ],
])('finds: %s', (words, change) => {
  expect(foundIn(change)).toContain(words);
});
