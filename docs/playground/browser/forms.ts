/**
 * Sets up the two forms of the playground, the interactive page of the docs: the dialog for pasting
 * or opening a graph, and the form that adds and deletes vertices and edges by name.
 */
import type { ReadOptions } from '../../../tools/formats/options';
import { SIZE_LIMIT } from '../limits';
import type { Editor } from './editor';
import { element, notify, on } from './elements';

/** A paste with more characters is kept out of the text box, which would be slow to display it. */
const LONGEST_SHOWN = 200_000;

/** The size of the largest file or paste that is read. */
const MAX_BYTES = 10_000_000;
/** The error message. `SIZE_LIMIT` is a sentence that says how large a graph may be. */
const TOO_LARGE = `More than ${MAX_BYTES / 1e6} MB is too large. ${SIZE_LIMIT}`;

/** `read` must load the graph into the page, or reject with an error for the dialog to display. */
export function setUpPasting(read: (file: File, options: ReadOptions) => Promise<void>): void {
  const dialog = element<HTMLDialogElement>('paste-dialog');
  const text = element<HTMLTextAreaElement>('text');
  const picker = element<HTMLInputElement>('file');
  const errorText = element('complaint');
  /**
   * An opened file or a very long paste. It is read instead of the text box until the user types.
   */
  let heldFile: File | undefined;

  const submit = async (): Promise<void> => {
    const file = heldFile ?? fileOf(text.value);
    errorText.textContent = '';
    try {
      if (file.size > MAX_BYTES) throw new Error(TOO_LARGE);
      await read(file, readOptions());
      dialog.close();
    } catch (error) {
      errorText.textContent = (error as Error).message;
    }
  };
  const submitFile = (file: File): void => {
    heldFile = file;
    text.value = '';
    void submit();
  };
  const forgetFile = (): void => {
    heldFile = undefined;
    picker.value = '';
    errorText.textContent = '';
  };

  on('paste', 'click', () => dialog.showModal());
  on('cancel', 'click', () => dialog.close());
  on('paste-dialog', 'close', forgetFile);
  on('text', 'input', forgetFile);
  on('text', 'paste', (event) => {
    const pasted = event.clipboardData?.getData('text') ?? '';
    if (pasted.length <= LONGEST_SHOWN) return;
    event.preventDefault();
    submitFile(fileOf(pasted));
  });
  on('file', 'change', () => picker.files?.[0] && submitFile(picker.files[0]));
  on('paste-form', 'submit', (event) => {
    event.preventDefault();
    void submit();
  });
}

/**
 * Wraps pasted text as a file, and adds a UTF-8 byte-order mark. The mark overrides any encoding
 * that the text declares, such as `encoding="ISO-8859-1"` in the first line of an XML file.
 */
function fileOf(text: string): File {
  return new File(['\ufeff', text], '');
}

/** The options for reading a graph, from the fields of the dialog. An empty field is undefined. */
function readOptions(): ReadOptions {
  const fields = new FormData(element<HTMLFormElement>('paste-form'));
  const word = (name: keyof ReadOptions): string | undefined =>
    String(fields.get(name)) || undefined;
  const yesOrNo = (name: keyof ReadOptions): boolean | undefined =>
    word(name) === undefined ? undefined : word(name) === 'yes';
  const [source, target = ''] = word('columns')?.split(',') ?? [];
  return {
    format: word('format') as ReadOptions['format'],
    links: word('links') as ReadOptions['links'],
    labels: word('labels'),
    encoding: word('encoding'),
    delimiter: word('delimiter'),
    columns: source === undefined ? undefined : [source.trim(), target.trim()],
    header: yesOrNo('header'),
    isolated: yesOrNo('isolated'),
    comments: yesOrNo('comments'),
  };
}

/** Sets up the form in which the user types labels. `editor.sketch` is the graph being edited. */
export function setUpEditingByName(editor: Editor): void {
  on('by-name', 'submit', (event) => {
    event.preventDefault();
    const typed = ['first', 'second'].map((id) => element<HTMLInputElement>(id).value);
    // A label read from a file may have spaces at its ends, so only new labels are trimmed.
    const labels = typed
      .map((label) => (editor.sketch.labels.includes(label) ? label : label.trim()))
      .filter((label) => label !== '');
    if (labels.length === 0) notify('Name a vertex, or the two ends of an edge.');
    else if (labels[0] === labels[1]) notify('An edge needs two different ends.');
    else if (event.submitter?.id === 'delete') editor.deleteByName(labels);
    else editor.addByName(labels);
  });
}
