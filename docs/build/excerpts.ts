/**
 * Extracts declarations from TypeScript and Coq files, for the docs to quote. They are found by
 * name, so the source needs no markers.
 */
import ts from 'typescript';
import { read } from './files';

export interface Excerpt {
  readonly file: string;
  readonly symbol: string;
  /** The declaration with its doc comment. */
  readonly code: string;
}

/** Looks up "FILE#name" or "FILE#Class.member", and throws if there is no such declaration. */
export function excerptOf(reference: string): Excerpt {
  const [file, symbol = ''] = reference.split('#');
  const source = ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true);
  let node: ts.Node = source;
  for (const name of symbol.split('.')) {
    const found: ts.Node | undefined = node.forEachChild((child) =>
      namesOf(child).includes(name) ? child : undefined,
    );
    if (found === undefined) throw new Error(`${file} declares no ${symbol}`);
    node = found;
  }
  // The excerpt starts at the doc comment, and a class member loses its indentation.
  const start = node.getStart(source, true);
  const indent = ' '.repeat(source.getLineAndCharacterOfPosition(start).character);
  return { file, symbol, code: source.text.slice(start, node.end).replaceAll(`\n${indent}`, '\n') };
}

/** The names that a node of the syntax tree declares. */
function namesOf(node: ts.Node): string[] {
  if (ts.isVariableStatement(node)) {
    return node.declarationList.declarations.map(({ name }) => name.getText());
  }
  const isNamed =
    ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isClassElement(node);
  return isNamed && node.name !== undefined ? [node.name.getText()] : [];
}

/**
 * For each name, finds the paragraph of a Coq file that defines it. Coq requires a name to be
 * defined before it is used, so the definition is in the first paragraph that has the name outside
 * a comment.
 */
export function coqExcerpts(file: string, names: readonly string[]): string[] {
  // An empty line ends a paragraph only if the next line is not indented.
  const text = read(file).trimEnd();
  const paragraphs = text.split(/\n\n(?=\S)/);
  return names.map((name) => {
    const found = paragraphs.find((paragraph) => namesIn(paragraph).includes(name));
    if (found === undefined) throw new Error(`${file} defines no ${name}`);
    return found;
  });
}

/** The identifiers in a paragraph of Coq, apart from those in `(* comments *)`. */
function namesIn(paragraph: string): string[] {
  return paragraph.replace(/\(\*[^]*?\*\)/g, '').split(/[^\w']+/);
}
