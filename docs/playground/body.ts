/**
 * Completes body.html, the HTML of the playground, with the parts that are generated from the code.
 * The playground is the web page on which a user edits a graph and steps through a run of APPROX,
 * the paper's algorithm for partitioning it into paths.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMATS, type ReadOptions } from '../../tools/formats/options';
import { EXAMPLE_TITLES, EXPLAINED_ALGORITHMS } from '../../tools/pages/explain/example-names';
import { REFERENCES } from '../../tools/pages/explain/step-html';
import { stepControls } from '../../tools/pages/explain/stepper';
import { Markup, markup, type Content } from '../../tools/pages/markup';

export const TITLE = 'The 3-path playground';

/**
 * The name of each algorithm, with its worst ratio to the optimum. The last two run APPROX and then
 * make trades, each of which replaces a few paths by one path fewer.
 */
const ALGORITHMS = {
  approx: 'APPROX, 13/9',
  'four-thirds': 'Trades, 4/3',
  'thirteen-tenths': 'Trades, 13/10',
};

const YES_OR_NO = [['yes'], ['no']];

/**
 * The command line's flags for reading a file, which an error message may tell the user to set. A
 * string is the placeholder of a text field, and a list gives the choices of a menu. A choice is
 * a value, followed by its text if that is different.
 */
const READ_OPTIONS: Record<keyof ReadOptions, string | string[][]> = {
  format: FORMATS.map((format) => [format]),
  header: YES_OR_NO,
  delimiter: [[',', 'comma'], [';', 'semicolon'], ['\t', 'tab'], [' ', 'space'], ['|'], [':']],
  columns: 'from,to',
  // Whether a row with a single name declares a vertex.
  isolated: YES_OR_NO,
  comments: YES_OR_NO,
  // The attribute of a node that gives its label, in place of its id.
  labels: 'an attribute',
  // Whether a link in a JSON file refers to a node by its id or by its index in the list of nodes.
  links: [['ids'], ['positions']],
  encoding: 'utf-8',
};

/** The content of `body`. `credits` is the text of the licences of the bundled packages. */
export function playgroundBody(credits: string): Markup {
  const parts: Record<string, Content> = {
    title: TITLE,
    examples: EXPLAINED_ALGORITHMS.map(exampleGroup),
    algorithms: options(Object.entries(ALGORITHMS)),
    // The list of steps starts empty. The page's script fills it for each graph.
    stepControls: stepControls(markup``),
    readOptions: Object.entries(READ_OPTIONS).map(
      ([name, kind]) => markup`<label><code>--${name}</code>${field(name, kind)}</label>`,
    ),
    references: Object.entries(REFERENCES).map(
      ([name, address], i) => markup`${i > 0 && ', '}<a href="${address}">${name}</a>`,
    ),
    credits: credits.split('\n').map((line) => markup`${line}\n`),
  };
  const insert = (_comment: string, name: string): string => markup`${parts[name]}`.source;
  const template = readFileSync(join(__dirname, 'body.html'), 'utf8');
  return new Markup(template.replace(/<!-- insert (\w+) -->/g, insert));
}

/** The entries of the menu of examples that are meant to show one algorithm. */
function exampleGroup(algorithm: keyof typeof ALGORITHMS): Markup {
  const examples = options(Object.entries(EXAMPLE_TITLES[algorithm]));
  return markup`<optgroup label="${ALGORITHMS[algorithm]}">${examples}</optgroup>`;
}

/** The text field or the menu for one of the `READ_OPTIONS`. */
function field(name: string, kind: string | string[][]): Markup {
  return typeof kind === 'string'
    ? markup`<input name="${name}" placeholder="${kind}" autocapitalize="off">`
    : markup`<select name="${name}">${options([['', 'automatic'], ...kind])}</select>`;
}

function options(choices: readonly string[][]): Markup[] {
  return choices.map(([value, text = value]) => markup`<option value="${value}">${text}</option>`);
}
