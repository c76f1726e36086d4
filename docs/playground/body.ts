/**
 * Writes the HTML of the playground, the web page on which a user edits a graph and steps through a
 * run of APPROX, the paper's algorithm for partitioning it into paths. The scripts in browser/ find
 * the elements by their ids.
 */
import { FORMATS, type ReadOptions } from '../../tools/formats/options';
import { EXAMPLE_TITLES } from '../../tools/pages/explain/example-names';
import { REFERENCES } from '../../tools/pages/explain/step-html';
import { stepControls } from '../../tools/pages/explain/stepper';
import { markup, type Markup } from '../../tools/pages/markup';

export const TITLE = 'The 3-path playground';

/**
 * The name of each algorithm, with its worst ratio to the optimum. The last two follow APPROX with
 * trades, each of which replaces a few paths by one path fewer.
 */
const ALGORITHMS = {
  approx: 'APPROX, 13/9',
  'four-thirds': 'Trades, 4/3',
  'thirteen-tenths': 'Trades, 13/10',
};

/**
 * A score button displays one number about the run, and jumps to the step that explains it. Each
 * row gives the kind of that step and the button's name. Tokens are the units that the paper's
 * proof counts.
 */
const SCORES = [
  ['output', 'Answer'],
  ['optimum', 'Optimum'],
  ['token-totals', 'Tokens'],
  ['inequalities', 'Ratio'],
];

/** The keyboard shortcuts, as the page lists them. */
const KEYS = [
  ['← →, Home, End', 'Step through the run.'],
  ['Tab', 'Go into the drawing, and out again. These keys work inside it:'],
  ['Arrows', 'Go to another vertex. With Shift, move the vertex.'],
  ['Enter', 'Select a vertex. On a second vertex, add or delete the edge between the two.'],
  ['N', 'Add a vertex, joined to the selected one if there is one.'],
  ['Delete', 'Delete the vertex.'],
  ['Escape', 'Clear the selection.'],
  ['Ctrl+Z', 'Undo.'],
];

const YES_OR_NO = [['yes'], ['no']];

/**
 * The command line's flags for reading a file, which an error message may tell the user to set. A
 * string is the placeholder of a text field, and a list gives the choices of a menu.
 */
const READ_OPTIONS: Record<keyof ReadOptions, string | string[][]> = {
  format: FORMATS.map((format) => [format]),
  header: YES_OR_NO,
  delimiter: [[',', 'comma'], [';', 'semicolon'], ['\t', 'tab'], [' ', 'space'], ['|'], [':']],
  columns: 'from,to',
  isolated: YES_OR_NO,
  comments: YES_OR_NO,
  labels: 'an attribute',
  links: [['ids'], ['positions']],
  encoding: 'utf-8',
};

/** The content of `body`. `credits` is the text of the licences of the bundled packages. */
export function playgroundBody(credits: string): Markup[] {
  return [
    markup`<header><h1>${TITLE}</h1><p class="soft">APPROX cuts a graph into paths of at most three vertices, and never uses more than 13/9 times as many paths as necessary. Step through a run, or edit the graph. <a href="documents/The_annotated_paper.html">The annotated paper</a> gives the proof.</p></header>`,
    markup`<noscript><p>The playground needs JavaScript.</p></noscript>`,
    markup`<main id="playground" class="stepper stale" aria-busy="true">${[menus(), drawing(), explanation(), extras()]}</main>`,
    pasteDialog(),
    markup`<div id="notice"><p id="message" role="alert"></p>${button('dismiss', 'Close')}</div>`,
    markup`<footer class="soft"><p>After Chen, Goebel, Lin, Su, Xu and Zhang, “An improved approximation algorithm for the minimum 3-path partition problem” (2019). This page runs tripath’s own solver and checkers, and sends nothing anywhere.</p><p>In the annotated paper: ${Object.entries(REFERENCES).map(([name, address], i) => markup`${i > 0 && ', '}<a href="${address}">${name}</a>`)}.</p><details><summary>Licences</summary><pre>${credits.split('\n').map((line) => markup`${line}\n`)}</pre></details></footer>`,
  ];
}

function button(id: string, name: string): Markup {
  return markup`<button id="${id}" type="button">${name}</button>`;
}

/** A group of radio buttons, of which the first is checked. */
function radioGroup(id: string, name: string, choices: Record<string, string>): Markup {
  const radios = Object.entries(choices).map(
    ([choice, text], i) =>
      markup`<label><input id="${choice}" type="radio" name="${id}" autocomplete="off"${i === 0 && ' checked'}><span>${text}</span></label>`,
  );
  return markup`<div id="${id}" class="radio-group" role="radiogroup" aria-label="${name}">${radios}</div>`;
}

function options(choices: readonly string[][]): Markup[] {
  return choices.map(([value, text = value]) => markup`<option value="${value}">${text}</option>`);
}

/** The controls that choose the graph, the run and the algorithm, and the score buttons. */
function menus(): Markup[] {
  const examples = Object.entries(ALGORITHMS).map(([algorithm, name]) => {
    const titles = Object.entries(EXAMPLE_TITLES[algorithm as keyof typeof ALGORITHMS]);
    return markup`<optgroup label="${name}">${options(titles)}</optgroup>`;
  });
  const scores = SCORES.map(
    ([kind, name]) => markup`<button type="button" data-score="${kind}">${name} <b>–</b></button>`,
  );
  return [
    markup`<select id="example" aria-label="Example"><option value="" disabled>Your own graph</option>${examples}</select>`,
    markup`<div id="files" class="row">${button('paste', 'Paste a graph')}${button('share', 'Copy link')}</div>`,
    markup`<div id="settings" class="row">${[
      radioGroup('runs', 'Run', { reference: 'The solver’s run', worst: 'The worst run' }),
      markup`<select id="algorithm" aria-label="Algorithm">${options(Object.entries(ALGORITHMS))}</select>`,
    ]}</div>`,
    markup`<div id="scores">${scores}</div>`,
  ];
}

function drawing(): Markup[] {
  return [
    markup`<div id="toolbar" class="row">${[
      radioGroup('tools', 'Tool', { draw: 'Draw', erase: 'Erase' }),
      button('undo', 'Undo'),
      button('tidy', 'Tidy'),
      button('clear', 'Clear'),
    ]}</div>`,
    markup`<section id="drawing" aria-label="The graph">${[
      markup`<div id="board"><div id="picture"></div><svg id="handles" role="group" aria-label="Vertices. Arrows move between them, Enter selects, N adds and Delete deletes."><g id="edge-handles"></g><g id="vertex-handles"></g></svg><span id="working">Working…</span></div>`,
      markup`<figure id="key"></figure>`,
    ]}</section>`,
    markup`<p id="guide" class="soft"><b id="done" role="status"></b> <span id="hint"></span></p>`,
  ];
}

function explanation(): Markup {
  return markup`<section id="explanation" aria-label="The run">${stepControls(markup``)}<div id="words" aria-live="polite"></div></section>`;
}

/** Two collapsed panels: a form that edits the graph by vertex names, and the list of keys. */
function extras(): Markup {
  const field = (id: string, name: string): Markup =>
    markup`<input id="${id}" aria-label="${name}" placeholder="${name}" autocomplete="off" autocapitalize="off">`;
  return markup`<div id="extras">${[
    markup`<details><summary>Edit by name</summary><form id="by-name" class="row">${[
      field('first', 'Vertex'),
      field('second', 'Other end, for an edge'),
      markup`<button id="add">Add</button><button id="delete">Delete</button>`,
    ]}</form></details>`,
    markup`<details><summary>Keys</summary><dl>${KEYS.map(([keys, action]) => markup`<dt>${keys}</dt><dd>${action}</dd>`)}</dl></details>`,
  ]}</div>`;
}

function pasteDialog(): Markup {
  const fields = Object.entries(READ_OPTIONS).map(
    ([name, kind]) =>
      markup`<label><code>--${name}</code>${
        typeof kind === 'string'
          ? markup`<input name="${name}" placeholder="${kind}" autocapitalize="off">`
          : markup`<select name="${name}">${options([['', 'automatic'], ...kind])}</select>`
      }</label>`,
  );
  return markup`<dialog id="paste-dialog" aria-labelledby="paste-title"><form id="paste-form">${[
    markup`<h2 id="paste-title">Paste a graph</h2>`,
    markup`<p><label for="text">Write one edge on each line, or edges such as 0-1 0-2 1-3, or use any format that tripath reads: graph6, CSV, DOT, GML, GraphML, JSON and more.</label></p>`,
    markup`<textarea id="text" rows="7" spellcheck="false" autocapitalize="off" placeholder="ann bob\nbob cy\ncy dee"></textarea>`,
    markup`<p><label>Or open a file: <input id="file" type="file"></label></p>`,
    markup`<details><summary>How to read it</summary><div id="read-options">${fields}</div></details>`,
    markup`<p id="complaint" role="alert"></p>`,
    markup`<div class="row"><button id="load">Show it</button>${button('cancel', 'Cancel')}</div>`,
  ]}</form></dialog>`;
}
