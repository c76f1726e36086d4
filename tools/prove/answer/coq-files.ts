/**
 * Writes a user's graph and answer as three files for the proof assistant Coq. The answer is a
 * partition of the vertices into paths of at most three vertices, and a singleton is a path of one.
 *
 * - `GivenStatements.v` has the graph, the paths, and what is to be proved about them. Coq cannot
 *   tell whether it is the user's graph, so `statementsFile` is code that the user has to trust.
 * - `GivenCertificates.v` has the data that make the checks quick. They need not be trusted.
 * - `GivenProofs.v` proves each statement by running the checker of `AnswerChecker.v`.
 *
 * Coq numbers the vertices from 1. Only numbers are written, so no vertex name from the user's file
 * can be read as Coq code.
 */
import type { Weights } from '../../../src/certificates/weights';
import type { Graph, Vertex } from '../../../src/graph/graph';
import { components } from '../../../src/graph/operations';
import type { Path } from '../../../src/graph/partition';

/** The theorems that can be proved about an answer. A later one may use the earlier ones. */
export type AnswerTheorem =
  | 'answer_is_partition'
  | 'answer_has_fewest_singletons'
  | 'answer_is_within_13_9'
  | 'no_partition_is_below_bound'
  | 'answer_is_optimal';

/** What Coq is asked to prove about an answer, and from which data. Any of it may be wrong. */
export interface AnswerClaims {
  readonly theorems: readonly AnswerTheorem[];
  readonly paths: readonly Path[];
  /**
   * The set S of vertices from which Coq should prove that no partition has fewer singletons. If
   * deleting S leaves i isolated vertices, then every partition has at least i − 2|S| singletons.
   */
  readonly barrier: readonly Vertex[];
  /**
   * The vertex weights from which Coq should prove that every partition has `bound` paths or more.
   * If no path weighs more than 1, the total weight is such a bound. Where a path can weigh more,
   * Coq subtracts the excess from the total.
   */
  readonly weights: Weights;
  readonly bound: number;
}

/** One theorem, in words and in Coq. */
interface TheoremText {
  readonly description: string;
  readonly statement: string;
  readonly proof: readonly string[];
}

/** The Coq tactics that prove a goal of the form `check = true`, by computing the check. */
const RUN_CHECK = 'vm_compute. reflexivity.';

/** The text of each theorem, for this lower bound. */
export function theoremTexts(bound: number): Record<AnswerTheorem, TheoremText> {
  return {
    answer_is_partition: {
      description: 'The paths are a 3-path partition of the graph.',
      statement: 'is_partition the_graph the_answer',
      proof: ['apply (check_partition_sound order edge_list path_list).', RUN_CHECK],
    },
    answer_has_fewest_singletons: {
      description: 'No partition has fewer singletons.',
      statement: '∀ P, is_partition the_graph P → count 1 the_answer ≤ count 1 P',
      proof: ['refine (check_barrier_sound order edge_list path_list barrier _).', RUN_CHECK],
    },
    answer_is_within_13_9: {
      description: 'The answer has at most 13/9 times as many paths as an optimal partition.',
      statement: '∀ Opt, optimum the_graph Opt → 9 * length the_answer ≤ 13 * length Opt',
      proof: [
        'intros Opt. refine (theorem_2_for_any_partition the_graph the_answer Opt',
        '  answer_is_partition answer_has_fewest_singletons _).',
        'refine (check_no_merge_sound order edge_list path_list _ answer_is_partition).',
        RUN_CHECK,
      ],
    },
    no_partition_is_below_bound: {
      description: `The number of paths in any partition is at least ${bound}.`,
      statement: `∀ P, is_partition the_graph P → BinNat.N.to_nat ${bound}%N ≤ length P`,
      proof: [
        `refine (check_bound_sound order edge_list parts denominator weight ${bound}%N _).`,
        RUN_CHECK,
      ],
    },
    answer_is_optimal: {
      description: 'The answer is optimal.',
      statement: 'optimum the_graph the_answer',
      proof: [
        `refine (meets_bound_is_optimum the_graph path_list ${bound}%N`,
        '  answer_is_partition no_partition_is_below_bound _).',
        RUN_CHECK,
      ],
    },
  };
}

/** The text of the three files, by the name of the module. */
export function coqFiles(graph: Graph, claims: AnswerClaims): Map<string, string> {
  const files = {
    GivenStatements: statementsFile(graph, claims),
    GivenCertificates: certificatesFile(graph, claims),
    GivenProofs: proofsFile(claims),
  };
  return new Map(Object.entries(files).map(([name, lines]) => [name, `${lines.join('\n')}\n`]));
}

function statementsFile(graph: Graph, { paths, theorems, bound }: AnswerClaims): string[] {
  const edges = graph.edges().map(([u, v]) => `(${coqVertex(u)}, ${coqVertex(v)})`);
  const texts = theoremTexts(bound);
  return [
    '(** A graph, an answer, and at the end of this file the statements about them. No proofs. *)',
    'From Coq Require Export NArith.',
    'From Tripath Require Export NumberedStatements.',
    'Local Open Scope positive_scope.',
    `Definition order := ${graph.order}%N.`,
    ...listDefinition('edge_list', 'positive * positive', edges),
    ...listDefinition('path_list', 'list positive', paths.map(coqVertices)),
    'Local Close Scope positive_scope.',
    'Definition the_graph := numbered_graph order edge_list.',
    'Definition the_answer := numbered_paths path_list.',
    ...theorems.map((name) => `Definition ${name}_statement := ${texts[name].statement}.`),
  ];
}

function certificatesFile(graph: Graph, { barrier, weights }: AnswerClaims): string[] {
  // The bound from the weights is a fraction. It is computed and rounded up in each connected
  // component separately, which makes it stronger. Coq calls the components `parts`. A long one
  // gets a definition of its own.
  const longComponents: string[] = [];
  const componentTerms = components(graph).map((vertices, i) => {
    if (vertices.length <= ITEMS_IN_A_LITERAL) return coqVertices(vertices);
    longComponents.push(...listDefinition(`part${i}`, 'positive', vertices.map(coqVertex)));
    return `part${i}`;
  });
  // `weights` omits the vertices that have the default weight 1/3, with which a path of three
  // vertices weighs 1. The numerators and the denominator are all multiplied by 3, so that such a
  // vertex has a whole numerator too.
  const numerators = weights.numerators.map(
    ([vertex, numerator]) => `(${coqVertex(vertex)}, (${3n * BigInt(numerator)})%Z)`,
  );
  return [
    '(** Data from which the checks follow. Wrong data can only make a proof fail. *)',
    'From Coq Require Import ZArith.',
    'From Tripath Require Import AnswerChecker.',
    'Local Open Scope positive_scope.',
    ...listDefinition('barrier', 'positive', barrier.map(coqVertex)),
    ...longComponents,
    ...listDefinition('parts', 'list positive', componentTerms),
    ...listDefinition('numerators', 'positive * Z', numerators),
    `Definition denominator := ${3n * BigInt(weights.denominator)}%Z.`,
    // The first argument of `table` is the numerator of a vertex that is not listed.
    `Definition weight := table ${weights.denominator}%Z numerators.`,
  ];
}

function proofsFile({ theorems, bound }: AnswerClaims): string[] {
  const texts = theoremTexts(bound);
  return [
    '(** Proofs of the statements in GivenStatements.v. Compiling this file prints each statement,',
    '    and then "Closed under the global context" if its proof assumes nothing. *)',
    'From Tripath Require Import AnswerSoundness GivenCertificates GivenStatements.',
    ...theorems.flatMap((name) => [
      '',
      `Theorem ${name} : ${name}_statement.`,
      'Proof.',
      ...texts[name].proof.map((line) => `  ${line}`),
      'Qed.',
      `Print ${name}_statement.`,
      `Print Assumptions ${name}.`,
    ]),
  ];
}

/** Coq runs out of stack on a long list literal, so a list is defined in pieces of this length. */
const ITEMS_IN_A_LITERAL = 500;

/** The lines that define `name` as the list of these items, each of the given Coq type. */
function listDefinition(name: string, type: string, items: readonly string[]): string[] {
  const pieces = Array.from({ length: Math.ceil(items.length / ITEMS_IN_A_LITERAL) }, (_, i) =>
    items.slice(i * ITEMS_IN_A_LITERAL, (i + 1) * ITEMS_IN_A_LITERAL),
  );
  const define = (defined: string, value: string): string =>
    `Definition ${defined} : list (${type}) := ${value}.`;
  if (pieces.length <= 1) return [define(name, coqList(items))];
  return [
    ...pieces.map((piece, i) => define(`${name}_${i}`, coqList(piece))),
    define(name, `concat ${coqList(pieces.map((_, i) => `${name}_${i}`))}`),
  ];
}

/** The number that a vertex has in the Coq files. */
export function coqVertex(vertex: Vertex): string {
  return String(vertex + 1);
}

function coqVertices(vertices: readonly Vertex[]): string {
  return coqList(vertices.map(coqVertex));
}

function coqList(items: readonly string[]): string {
  return `[${items.join('; ')}]`;
}
