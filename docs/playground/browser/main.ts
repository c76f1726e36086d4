/**
 * This is the entry point of the playground, the web page on which a user edits a graph and steps
 * through a run of the algorithm. It connects each control that ../body.html defines to its action.
 */
import type { ExampleName, ExplainedAlgorithm } from '../../../tools/pages/explain/example-names';
import { EMPTY } from '../sketch';
import { element, isTyping, notify, on } from './elements';
import { setUpEditingByName, setUpPasting } from './forms';
import { listenToKeys, listenToPointer } from './gestures';
import { Playground } from './playground';

const playground = new Playground();
const { board, editor } = playground;

listenToPointer(board, editor);
listenToKeys(board, editor);
setUpEditingByName(editor);
setUpPasting((file, options) => playground.read(file, options));

const examples = element<HTMLSelectElement>('example');
const algorithms = element<HTMLSelectElement>('algorithm');
on('example', 'change', () => playground.openExample(examples.value as ExampleName));
on('algorithm', 'change', () =>
  playground.change({ algorithm: algorithms.value as ExplainedAlgorithm }),
);
// These radio buttons break the algorithm's ties as our solver does, or so as to get most paths.
on('reference', 'change', () => playground.change({ run: 'reference' }));
on('worst', 'change', () => playground.change({ run: 'worst' }));
// The tools are Draw and Erase. Switching between them clears the selection.
on('tools', 'change', () => editor.select(undefined));
on('undo', 'click', () => playground.undo());
on('tidy', 'click', () => playground.layOutAgain());
on('clear', 'click', () => playground.replace({ sketch: EMPTY }));
on('dismiss', 'click', () => notify(''));
on('share', 'click', copyAddress);

addEventListener('keydown', (event) => {
  const isUndo = (event.ctrlKey || event.metaKey) && event.key === 'z' && !event.shiftKey;
  if (isUndo && !isTyping(event)) playground.undo();
  if (event.key === 'Escape') notify('');
});
addEventListener('hashchange', () => void playground.openAddress());
void playground.openAddress();

async function copyAddress(): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
    notify('The link is copied. It opens this graph at this step.');
  } catch {
    notify('Copy the link from the address bar. It opens this graph at this step.');
  }
}
