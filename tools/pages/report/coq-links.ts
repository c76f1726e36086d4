/**
 * Formats text of the proof assistant Coq as HTML with a link from each name to its definition, so
 * that a reader of the report can find out what a theorem says without leaving the page. The
 * definitions are in the statement files, the Coq files that state the theorems without proving
 * them, which the report includes. A module is such a file, named without its folder and extension.
 *
 * The names are found with regular expressions, which is enough for the plain style of our files.
 * The links are only an aid to reading, and no result of the report depends on them.
 */
import { basename } from 'node:path';
import { withImports, withoutComments, type Sources } from '../../prove/sources';
import type { SourceFile } from '../../runner/report/checker-sources';
import { markup, type Content, type Markup } from '../markup';
import { codeBlock } from './elements';

/** Maps a name to the id of the line that defines it. */
type Anchors = ReadonlyMap<string, string>;

/**
 * A name, which may be qualified as in `Statements.graph`, or one of the symbols that we define.
 */
const NAME = /([A-Za-z_][\w']*(?:\.[A-Za-z_][\w']*)*|[∈≅])/;

/** In each pattern, the group is the name that is defined. */
const DEFINITIONS = [
  /^ *(?:Definition|Fixpoint|Inductive|Record|Notation) ([\w']+)/g,
  // A symbol, as in: Notation "x ∈ l"
  /Notation "\w+ (\S) /g,
  // A field of a record, as in: { vertices : list vertex; edges : …
  /(?:^ +|[{;] )(\w+) : /g,
  // A constructor. A branch of a `match` also starts with a bar, but it has the arrow "=>".
  /^ +\| (\w+)(?!.*=>)/g,
];

/**
 * The variables that a theorem introduces. They follow a bracket, a quantifier, `λ` or `let`, and
 * precede ":" or ":=". So this matches `G Q` in `(G Q : …)` and in `∀ G Q : …`, and `x` in `let x
 * := …`.
 */
const BOUND_VARIABLES = /(?<=\(|[∀∃λ]\s+|\blet\s+)(?:[\w']+\s+)+(?=:=?\s)/g;

export class CoqLinks {
  private readonly sources: Sources;
  /** For each module, the names that it defines. */
  private readonly definitions = new Map<string, Anchors>();

  constructor(files: readonly SourceFile[] = []) {
    this.sources = new Map(files.map(({ path, source }) => [basename(path, '.v'), source]));
    for (const [module, text] of this.sources) {
      const entries = codeLines(text).flatMap((line, i) =>
        namesDefinedIn(line).map((name) => [name, anchorOf(module, i)] as const),
      );
      // If a name seems to be defined twice in a file, its first line counts.
      this.definitions.set(module, new Map(entries.reverse()));
    }
  }

  /** Formats a theorem as Coq printed it. Its own name links to the definition `NAME_statement`. */
  theorem(name: string, statement: string): Markup {
    const statedIn = [...this.definitions].find(([, anchors]) => anchors.has(`${name}_statement`));
    const scope = this.scopeOf(statedIn?.[0] ?? '');
    const bound = new Set(statement.match(BOUND_VARIABLES)?.join(' ').split(/\s+/));
    return codeBlock(`Theorem ${name} :\n${statement}`, (line, i) =>
      i === 0
        ? withLinks(line, (word) => scope.get(`${word}_statement`))
        : withLinks(line, (word) => (bound.has(word) ? undefined : scope.get(word))),
    );
  }

  /** Formats a whole statement file. Each of its lines can be the target of a link. */
  file({ path, source }: SourceFile): Markup {
    const module = basename(path, '.v');
    const [scope, code] = [this.scopeOf(module), codeLines(source)];
    return codeBlock(source, (line, i) => {
      const [id, wordsOfCode] = [anchorOf(module, i), code[i].split(NAME)];
      // A word in a comment gets no link, and neither does a name on the line that defines it.
      const anchorFor = (word: string): string | undefined =>
        wordsOfCode.includes(word) && scope.get(word) !== id ? scope.get(word) : undefined;
      return markup`<span id="${id}">${withLinks(line, anchorFor)}</span>`;
    });
  }

  /** The names that a module can use: its own, and those of the modules that it imports. */
  private scopeOf(module: string): Anchors {
    const scope = new Map<string, string>();
    for (const imported of withImports(this.sources, [module])) {
      for (const [name, anchor] of this.definitions.get(imported) ?? []) {
        scope.set(name, anchor).set(`${imported}.${name}`, anchor);
      }
    }
    return scope;
  }
}

function codeLines(text: string): string[] {
  return withoutComments(text).split('\n');
}

function anchorOf(module: string, lineIndex: number): string {
  return `coq-${module}-${lineIndex + 1}`;
}

function namesDefinedIn(line: string): string[] {
  return DEFINITIONS.flatMap((pattern) => Array.from(line.matchAll(pattern), ([, name]) => name));
}

function withLinks(line: string, anchorFor: (word: string) => string | undefined): Content {
  return line.split(NAME).map((word) => {
    const anchor = anchorFor(word);
    return anchor === undefined ? word : markup`<a href="#${anchor}">${word}</a>`;
  });
}
