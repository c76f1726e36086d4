/**
 * This file deals with the labels of the vertices after a graph file is read. It implements the
 * flag `--labels`, which replaces the id of each vertex by one of its attributes. It also warns of
 * labels that were probably not meant as written: marks for a missing value, and two spellings of
 * one name. Such labels are never changed.
 */
import { quoted, refuse } from './lines';
import { withWarnings, type ParsedGraph, type Warning } from './parsed-graph';

/** What R, Python, SQL and spreadsheets write for a value that is missing. */
const MISSING = /^(NA|NaN|nan|<NA>|#?N\/A|n\/a|None|NULL|null|\\N)$/;

/**
 * Labels such as `17` and `v_2`, which `plainForm` would not change. Testing this first saves time
 * on large graphs.
 */
const PLAIN = /^(0|[1-9]\d*|[A-Za-z_][!-~]*)$/;

/** Labels each vertex with its value of `attribute`. A vertex that has none keeps its id. */
export function withNames(parsed: ParsedGraph, attribute: string | undefined): ParsedGraph {
  const { labels: ids, names } = parsed;
  if (attribute === undefined || !names) return parsed;
  const unnamed = ids.filter((_, vertex) => !names[vertex]).length;
  if (unnamed > 0 && unnamed === ids.length) {
    refuse(`no node has the attribute ${quoted(attribute)}, which --labels asks for`);
  }
  /** The id of the vertex that has each new label. */
  const owners = new Map<string, string>();
  ids.forEach((id, vertex) => {
    const name = names[vertex] || id;
    const owner = owners.get(name);
    if (owner !== undefined) {
      const nodes = `the nodes ${quoted(owner)} and ${quoted(id)}`;
      const advice = 'give --labels another attribute, or leave it out';
      refuse(`${nodes} would both be called ${quoted(name)}; ${advice}`);
    }
    owners.set(name, id);
  });
  return withWarnings(
    { ...parsed, labels: [...owners.keys()] },
    unnamed > 0 && `kept the id of each node with no ${quoted(attribute)} (${unnamed} in all)`,
  );
}

export function lookalikeWarnings(labels: readonly string[]): Warning[] {
  const missing = labels.find((label) => MISSING.test(label));
  const lookalikes = findLookalikes(labels);
  return [
    missing && `took ${quoted(missing)} for a vertex, though it may mark a missing value`,
    lookalikes && `took ${lookalikes.map(withEscapes).join(' and ')} for two vertices`,
  ];
}

/** Warns of the label -1 among whole numbers, because programs often write -1 to end a list. */
export function endMarkWarning(labels: readonly string[]): Warning {
  if (!labels.includes('-1') || !labels.every((label) => /^(-1|\d+)$/.test(label))) return false;
  return 'took "-1" for a vertex; remove it if it only marks an end or a missing value';
}

/**
 * Finds two labels that differ only in Unicode form, in invisible space or in how a number is
 * spelled, as `2.0` and `2` do.
 */
function findLookalikes(labels: readonly string[]): [string, string] | undefined {
  /** The labels that are not in plain form, by their plain form. */
  const respelled = new Map<string, string>();
  for (const label of labels) {
    const plain = PLAIN.test(label) ? label : plainForm(label);
    if (plain === label) continue;
    const earlier = respelled.get(plain);
    if (earlier !== undefined) return [earlier, label];
    respelled.set(plain, label);
  }
  // The loop found no two such labels with one plain form. But the plain form of one, such as "2"
  // for "2.0", may itself be a label.
  const plain = respelled.size > 0 ? labels.find((label) => respelled.has(label)) : undefined;
  return plain === undefined ? undefined : [respelled.get(plain) ?? '', plain];
}

/** Normalises the Unicode form and the spaces of a label, and the spelling of a number. */
function plainForm(label: string): string {
  const text = label
    .normalize('NFKC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  // A whole number such as +007.0 is shortened as text, since a long one would lose digits.
  const [, sign, digits] = /^([-+]?)0*(\d+)(?:\.0*)?$/.exec(text) ?? [];
  if (digits !== undefined) return sign === '-' && digits !== '0' ? `-${digits}` : digits;
  // Any other number, such as .50 or 1e3, is converted.
  const number = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(number) ? String(number) : text;
}

/** Quotes a label, with escapes for its invisible and combining characters. */
function withEscapes(label: string): string {
  const invisible = /[\p{M}\p{Default_Ignorable_Code_Point}]|[^\S ]/gu;
  return quoted(label).replace(invisible, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
}
