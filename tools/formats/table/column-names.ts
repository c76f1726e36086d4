/**
 * This file recognises the names that people and programs give to the columns of an edge list, such
 * as "source", "target" and "weight". The ends are the two vertices of an edge. A `Pair` is two
 * columns, counted from 0.
 */
import type { Pair } from '../fields';

/** Names for the first end and for the second. Programs differ on which is the head. */
const SOURCE = /^(source|src|from|start|tail|head|origin|parent)$/;
const TARGET = /^(target|tgt|trg|dst|dest|destination|to|end|head|tail|child)$/;

/** Pairs of names that denote the two ends whenever both occur in a header. */
const PARTNERS =
  /^((source|src|origin) (target|tgt|trg|dst|dest|destination)|from to|parent child|head tail|tail head|u v|i j)$/;

/**
 * Numbered names, such as "node1" and "node_b", once punctuation is removed. These could also be
 * names of vertices.
 */
const NUMBERED = /^(node|vertex|col|column|id|v)([12ab])$/;

/** Names such as "id", "row_names", "Unnamed: 0" and "edge_id", once punctuation is removed. */
const INDEX = /^(|id|e?idx?|index|no|nr|row(id|names?)?|unnamed\d+|(edge|link)(id|no|index|key)?)$/;

const MEASURE = /^(w|weight|cost|length|distance|capacity|time|timestamp|date|year)$/;

/**
 * Words that often head a column with no partner beside it: where a row came from, its type, and
 * its times. Words such as "target" and "to" usually come in pairs, which `namedEnds` finds.
 */
const STANDS_ALONE = /^(source|type|start|end)$/i;

/** No table is searched for names beyond this many columns. */
const MAX_NAMES = 1000;

/**
 * `name` is the field in lower case without punctuation. It is made of a `role` and perhaps an
 * `affix` such as "node" or "id". So "Source_ID" has the role "source" and the affix "id".
 */
function partsOf(field: string): { name: string; role: string; affix: string } {
  const name = field.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  // This removes a leading "node" or "vertex", and a trailing "node", "vertex", "id" or "name".
  const role = name.replace(/^(node|vertex)|(node|vertex)?(id|name)?$/g, '');
  return { name, role, affix: name.replace(role, '') };
}

/**
 * Returns the pairs of columns whose names could denote the two ends of an edge, likeliest first.
 */
export function endPairs(fields: readonly string[]): Pair[] {
  const parts = fields.slice(0, MAX_NAMES).map(partsOf);
  const partners = parts.flatMap(({ role, affix }, source): Pair[] => {
    if (!SOURCE.test(role) && role !== 'u' && role !== 'i') return [];
    // The two names must have the same affix, as "source_id" and "target_id" do. "start" and "end"
    // count only with an affix, because alone they may head times.
    const isPartner = (other: string): boolean =>
      PARTNERS.test(`${role} ${other}`) || (role === 'start' && other === 'end' && affix !== '');
    const target = parts.findIndex((other) => other.affix === affix && isPartner(other.role));
    return target < 0 ? [] : [[source, target]];
  });
  // Numbered names must stand side by side, as in "node1,node2" or "id_a,id_b".
  const numbered = parts.flatMap(({ name }, first): Pair[] => {
    const second = name.replace(/1$/, '2').replace(/a$/, 'b');
    const isPair = NUMBERED.test(name) && second !== name && parts[first + 1]?.name === second;
    return isPair ? [[first, first + 1]] : [];
  });
  // Single letters such as "u" and "v" come last, since they may be vertices.
  const letters = partners.filter(([source]) => parts[source].role.length === 1);
  const words = partners.filter((pair) => !letters.includes(pair));
  return [...words, ...numbered, ...letters];
}

/**
 * The columns of the ends, if these fields name them clearly enough to be taken for a header. "u v"
 * and "i j" are not clear enough, but a mixed pair such as "source" and "to" is.
 */
export function namedEnds(fields: readonly string[]): Pair | undefined {
  const roles = fields.slice(0, MAX_NAMES).map((field) => partsOf(field).role);
  const source = roles.findIndex((role) => SOURCE.test(role));
  const target = roles.findIndex((role, column) => column !== source && TARGET.test(role));
  const matchingPair = endPairs(fields).find(([first]) => !/^[ui]$/.test(roles[first]));
  return matchingPair ?? (source >= 0 && target >= 0 ? [source, target] : undefined);
}

/** Whether a field is a usual name for a column that numbers the rows. An empty field is one. */
export function isIndexName(field: string): boolean {
  return INDEX.test(partsOf(field).name);
}

/** Whether a field is a usual name for a column of weights or times. */
export function isMeasureName(field: string): boolean {
  return MEASURE.test(partsOf(field).name);
}

/** Whether a field is a word that often heads a column, and seldom names a vertex. */
export function isColumnName(field: string): boolean {
  if (field === '') return false;
  return isIndexName(field) || isMeasureName(field) || STANDS_ALONE.test(field);
}

/**
 * Whether fields count up from 0 or 1, as "0", "1" do. The numbers may also be written as the
 * language R writes them: "V1", "X1", "[,1]" or "[1,]". An empty first field is ignored.
 */
export function isNumbering(fields: readonly string[]): boolean {
  const names = fields[0] === '' ? fields.slice(1) : fields;
  // This splits the first name into prefix, number and suffix, as "[,1]" into "[,", "1" and "]".
  const [, before, first, after] = /^([VX]?|\[,?)([01])(,?\]|)$/.exec(names[0] ?? '') ?? [];
  if (first === undefined) return false;
  return names.every((name, i) => name === `${before}${Number(first) + i}${after}`);
}

/**
 * Replaces each number in a name by "0", and a last letter that follows no other letter by "a". So
 * "node7" and "node12" have the same pattern, and so do "v_b" and "v_c".
 */
export function namePattern(name: string): string {
  return name.replace(/\d+/g, '0').replace(/(?<!\p{L})\p{L}$/u, 'a');
}
