/** The fixed part of the playground's page. The script finds its elements by their ids. */
import { FORMATS, type ReadOptions } from '../../tools/formats/options';
import { EXAMPLE_TITLES } from '../../tools/pages/explain/example-names';
import { markup, type Markup } from '../../tools/pages/markup';

export const TITLE = 'The 3-path playground';

const SCORES = [
  ['output', 'APPROX'],
  ['optimum', 'Optimum'],
  ['receipts', 'Tokens'],
  ['inequalities', 'Ratio'],
];

const KEYS = [
  ['← →, Home, End', 'Step through the run.'],
  ['Tab', 'Go into the drawing, and out again. These keys work inside it:'],
  ['Arrows', 'Go to another vertex. With Shift, move the vertex.'],
  ['Enter', 'Choose a vertex. On a second one, add or delete their edge.'],
  ['N', 'Add a vertex, joined to the chosen one if there is one.'],
  ['Delete', 'Delete the vertex.'],
  ['Escape', 'Let go of the chosen vertex.'],
  ['Ctrl+Z', 'Undo.'],
];

const YES_OR_NO = [['yes'], ['no']];

/** The flags of the command line for reading a file, which a complaint may name: text, or choices. */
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

/** `credits` is the text of the licences of what is bundled. */
export function playgroundBody(credits: string): Markup[] {
  return [
    markup`<header><h1>${TITLE}</h1><p class="soft">APPROX cuts a graph into paths of at most three vertices, and never needs more than 13/9 times the fewest. How badly can you make it do?</p></header>`,
    markup`<noscript><p>The playground needs JavaScript.</p></noscript>`,
    markup`<main id="playground" class="stale" aria-busy="true">${[sources(), scores(), board(), story(), extras()]}</main>`,
    pasteDialog(),
    markup`<div id="notice"><p id="message" role="alert"></p>${button('dismiss', 'Close')}</div>`,
    markup`<footer class="soft"><p>After Chen, Goebel, Lin, Su, Xu and Zhang, “An improved approximation algorithm for the minimum 3-path partition problem” (2019). This page runs tripath’s own solver and checkers, and sends nothing anywhere.</p><details><summary>Licences</summary><pre>${credits.split('\n').map((line) => markup`${line}\n`)}</pre></details></footer>`,
  ];
}

function button(id: string, name: string): Markup {
  return markup`<button id="${id}" type="button">${name}</button>`;
}

/** Radio buttons, of which the first is on. */
function either(id: string, name: string, choices: Record<string, string>): Markup {
  const radios = Object.entries(choices).map(
    ([choice, text], i) =>
      markup`<label><input id="${choice}" type="radio" name="${id}" autocomplete="off"${i === 0 && ' checked'}><span>${text}</span></label>`,
  );
  return markup`<div id="${id}" class="either" role="radiogroup" aria-label="${name}">${radios}</div>`;
}

function options(choices: readonly string[][]): Markup[] {
  return choices.map(([value, text = value]) => markup`<option value="${value}">${text}</option>`);
}

function sources(): Markup {
  return markup`<div id="sources" class="row">${[
    markup`<select id="example" aria-label="Example"><option value="" disabled>Your own graph</option>${options(Object.entries(EXAMPLE_TITLES))}</select>`,
    button('paste', 'Paste a graph'),
    button('share', 'Copy link'),
  ]}</div>`;
}

function scores(): Markup {
  const figures = SCORES.map(
    ([kind, name]) => markup`<button type="button" data-score="${kind}">${name} <b>–</b></button>`,
  );
  return markup`<div id="results">${[
    either('runs', 'Run', { reference: 'The solver’s run', worst: 'The worst run' }),
    markup`<div id="scores">${figures}</div>`,
  ]}</div>`;
}

function board(): Markup {
  return markup`<section id="drawing" aria-label="The graph">${[
    markup`<div class="row">${[
      either('tools', 'Tool', { draw: 'Draw', erase: 'Erase' }),
      button('undo', 'Undo'),
      button('tidy', 'Tidy'),
      button('clear', 'Clear'),
    ]}</div>`,
    markup`<div id="board"><div id="picture"></div><svg id="handles" role="group" aria-label="Vertices. Arrows move between them, Enter chooses, N adds and Delete deletes."><g id="edge-handles"></g><g id="vertex-handles"></g></svg><span id="working">Working…</span></div>`,
    markup`<figure id="key"></figure>`,
    markup`<p id="guide" class="soft"><b id="done" role="status"></b> <span id="hint"></span></p>`,
  ]}</section>`;
}

function story(): Markup {
  return markup`<section id="story" aria-label="The run"><nav class="row" aria-label="Steps">${[
    button('back', '← Back'),
    button('next', 'Next →'),
    markup`<select id="chooser" aria-label="Go to"></select>`,
  ]}</nav><div id="words" aria-live="polite"></div></section>`;
}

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
    markup`<p><label for="text">One edge a line, or any form that tripath reads: graph6, CSV, DOT, GML, GraphML, JSON and more.</label></p>`,
    markup`<textarea id="text" rows="7" spellcheck="false" autocapitalize="off" placeholder="ann bob\nbob cy\ncy dee"></textarea>`,
    markup`<p><label>Or open a file: <input id="file" type="file"></label></p>`,
    markup`<details><summary>How to read it</summary><div id="read-options">${fields}</div></details>`,
    markup`<p id="complaint" role="alert"></p>`,
    markup`<div class="row"><button id="load">Show it</button>${button('cancel', 'Cancel')}</div>`,
  ]}</form></dialog>`;
}
