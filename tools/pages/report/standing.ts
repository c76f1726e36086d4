/** How well one run supports a claim: one word for a box or a badge, and how that looks. */
import type { ClaimResult, Report } from '../../runner/report/report';
import { markup, type Markup } from '../markup';
import { evidenceInWords } from './wording';

type Support = keyof ClaimResult['evidence'];

export type Grade = 'refuted' | Support | 'derived' | 'unexercised' | 'absent';

export interface Standing {
  readonly grade: Grade;
  /** The grade as this run earned it, such as "exhaustive to 8". */
  readonly words: string;
}

interface Look {
  /** Tells the grades apart without colour. */
  readonly sign: string;
  readonly fill: string;
  readonly meaning: string;
}

/** A refutation first, then the strongest evidence. */
export const LOOKS: Record<Grade, Look> = {
  refuted: { sign: '✕', fill: '#f6b8b2', meaning: 'a counterexample was found' },
  formal: {
    sign: '★',
    fill: '#7fcf98',
    meaning: 'for every graph and every legal run, checked in this run',
  },
  proved: {
    sign: '■',
    fill: '#a5dcb4',
    meaning: 'for every graph, but for a part left to the reader',
  },
  derived: { sign: '□', fill: '#e0f2d8', meaning: 'only as sure as what it is proved from' },
  replayed: {
    sign: '▶',
    fill: '#d3e9d9',
    meaning: 'Coq accepted some recorded runs of our solver as legal',
  },
  exhaustive: {
    sign: '●',
    fill: '#c9e0f7',
    meaning: 'tested on those graphs, and not proved beyond them',
  },
  certified: {
    sign: '◆',
    fill: '#ddd3f3',
    meaning: 'an independent checker accepted each certificate',
  },
  sampled: { sign: '◐', fill: '#fbe9b7', meaning: 'tested on some graphs or some runs only' },
  counted: {
    sign: '#',
    fill: '#f3ddc8',
    meaning: 'operation counts on growing graphs, not a proof',
  },
  instance: { sign: '▲', fill: '#c8ece8', meaning: 'checked on the graphs that it names' },
  unexercised: {
    sign: '○',
    fill: '#ffffff',
    meaning: 'never put to the test, so this run says nothing about it',
  },
  absent: { sign: '–', fill: '#ffffff', meaning: 'left out of this run' },
};

export const ABSENT: Standing = { grade: 'absent', words: 'not in this run' };

export function standingOf(claim: ClaimResult, report: Report): Standing {
  if (claim.status !== 'holds') return { grade: claim.status, words: claim.status };
  const [strongest] = Object.keys(claim.evidence) as Support[];
  const [words] = evidenceInWords(claim, report);
  // A proof from statements that are only tested must not look like one that stands alone.
  return { grade: words.startsWith('proved from') ? 'derived' : strongest, words };
}

export function badge({ grade, words }: Standing): Markup {
  const { sign, fill } = LOOKS[grade];
  return markup`<span class="badge ${grade}" style="background:${fill}">${sign} ${words}</span>`;
}
