/**
 * This is the entry point of the playground, the web page on which a user edits a graph and steps
 * through a run of the algorithm. It connects each control that ../body.ts defines to its action.
 */
import type { ExampleName, ExplainedAlgorithm } from '../../../tools/pages/explain/example-names';
import { EMPTY } from '../sketch';
import { element, isTyping, notify, onClick } from './elements';
import { setUpEditingByName, setUpPasting } from './forms';
import { followKeys, followPointer } from './gestures';
import { Playground } from './playground';

const playground = new Playground();
const { board, editor } = playground;

followPointer(board, editor);
followKeys(board, editor);
setUpEditingByName(editor);
setUpPasting((file, options) => playground.read(file, options));

const examples = element<HTMLSelectElement>('example');
examples.addEventListener(
  'change',
  () => void playground.openExample(examples.value as ExampleName),
);
for (const run of ['reference', 'worst'] as const) {
  element(run).addEventListener('change', () => playground.change({ run }));
}
const algorithms = element<HTMLSelectElement>('algorithm');
algorithms.addEventListener('change', () =>
  playground.change({ algorithm: algorithms.value as ExplainedAlgorithm }),
);
element('tools').addEventListener('change', () => editor.select(undefined));
onClick('undo', () => playground.undo());
onClick('tidy', () => void playground.tidy());
onClick('clear', () => playground.replace({ sketch: EMPTY }));
onClick('dismiss', () => notify(''));
onClick('share', () => void copyAddress());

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
