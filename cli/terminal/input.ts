/**
 * This file opens the files that a user names on the command line, and declares the flags that say
 * how to read a graph from them. The parsers themselves are in `tools/formats`.
 */
import { createReadStream } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { LabelledGraph } from '../../src/graph/labelled-graph';
import { FORMATS, type ReadOptions } from '../../tools/formats/options';
import { InputError } from '../../src/input-error';
import { printMessage } from './output';

/** The flags that `addInputOptions` declares. */
export type InputOptions = ReadOptions;

/** A plain message for each of the common error codes of the operating system. */
const FILE_PROBLEMS = new Map([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'there is no such file'],
  ['EISDIR', 'this is a directory, not a file'],
  ['EACCES', 'permission to read it is denied'],
]);

const DELIMITER_NAMES = new Map([
  ['space', ' '],
  ['tab', '\t'],
  ['\\t', '\t'],
  ['comma', ','],
  ['semicolon', ';'],
]);

/** Declares the flags that say how to read a graph file. */
export function addInputOptions(command: Command): Command {
  const formatHelp = 'the format (by default, found from the content and the extension)';
  // In a JSON graph, a link is an edge. It names its ends by their ids, or by their positions in
  // the list of nodes.
  const links = new Option('--links <by>', 'how JSON links refer to nodes');
  command
    .optionsGroup('Reading the file:')
    .addOption(new Option('--format <name>', formatHelp).choices(FORMATS))
    .option('--labels <attribute>', 'name vertices by this attribute of a node, not by its id')
    .option('--encoding <name>', 'the encoding, if not UTF-8 or UTF-16', encoding)
    .option('--delimiter <character>', 'what separates fields; also "tab" or "space"', delimiter)
    .option('--header', 'the first row of a table is a header')
    .option('--no-header', 'the first row of a table is an edge')
    .option('--columns <a,b>', 'the columns that hold the ends, by name or number', columns)
    .option('--isolated', 'a row with a single name declares a vertex')
    .option('--no-comments', 'a row that starts with #, % or // is an edge')
    .addOption(links.choices(['ids', 'positions']));
  // An empty heading ends the group, so that later flags are listed under "Options" again.
  return command.optionsGroup('');
}

/**
 * Yields the graphs in a file, or on standard input for "-". It yields at least one graph or
 * throws, and prints at most one warning.
 */
export async function* readGraphs(
  file: string,
  options: InputOptions,
): AsyncIterable<LabelledGraph> {
  const { parseGraphs } = await import('../../tools/formats/read');
  const name = file === '-' ? '' : file;
  const warn = (message: string): void => printMessage(`warning: ${nameOfFile(file)}: ${message}`);
  try {
    yield* parseGraphs({ bytes: bytesOf(file), name, warn }, options);
  } catch (error) {
    throw inFile(file, error);
  }
}

/** The text of a file, or of standard input for "-", decoded as a graph file is. */
export async function readText(file: string): Promise<string> {
  const { parseText } = await import('../../tools/formats/read');
  try {
    return await parseText(bytesOf(file));
  } catch (error) {
    throw inFile(file, error);
  }
}

function bytesOf(file: string): AsyncIterable<Uint8Array> {
  return file === '-' ? process.stdin : createReadStream(file);
}

/** What a message calls a file that the command line names. */
export function nameOfFile(file: string): string {
  return file === '-' ? 'standard input' : file;
}

/** Adds the name of the file to an `InputError`, and turns a system error into a plain message. */
function inFile(file: string, error: unknown): unknown {
  if (error instanceof InputError) return new InputError(`${nameOfFile(file)}: ${error.message}`);
  const { syscall, code = '', message } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error;
  return new InputError(`${nameOfFile(file)}: ${FILE_PROBLEMS.get(code) ?? message}`);
}

/** Parses the value of `--encoding`. The next two functions parse `--delimiter` and `--columns`. */
function encoding(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new InvalidArgumentError('It must name an encoding, such as windows-1252 or shift_jis.');
  }
}

function delimiter(text: string): string {
  const character = DELIMITER_NAMES.get(text) ?? text;
  if (/^[^"\r\n]$/.test(character)) return character;
  throw new InvalidArgumentError(
    'It must be one character other than a quote, or "tab" or "space".',
  );
}

function columns(text: string): [string, string] {
  const [source, target, ...more] = text.split(',').map((name) => name.trim());
  if (source && target && source !== target && more.length === 0) return [source, target];
  throw new InvalidArgumentError('It must be two different columns, such as 2,3 or from,to.');
}
