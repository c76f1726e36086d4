/**
 * Holds the state of the playground, the web page on which a user edits a graph and steps through
 * its partition into paths. The state is the graph with its undo history, the algorithm, the step,
 * and the setting `run`, which says how ties are broken: as our solver does ("reference"), or so as
 * to give the most paths ("worst"). A sketch is a graph with labels and positions, and the board is
 * the area that draws it.
 *
 * Each change redraws the graph at once, rewrites the address (the URL), and asks a web worker for
 * a new explanation, which is the list of the algorithm's steps. The worker also reads files and
 * lays out graphs. It does one task at a time, so every call of `runTask` cancels the task in
 * progress.
 */
import type { ReadOptions } from '../../../tools/formats/options';
import { defaultAlgorithm, type ExampleName } from '../../../tools/pages/explain/example-names';
import { fromAddress, INITIAL_STATE, toAddress, type PageState } from '../address';
import type { Sketch } from '../sketch';
import type { LoadedGraph } from '../tasks';
import { Board } from './board';
import { Editor } from './editor';
import { element, notify } from './elements';
import { ExplanationView } from './explanation-view';
import { runTask, TaskCancelled } from './worker-client';

/**
 * A graph in the undo history. It has `example` if it is a built-in example, and `optimum` if the
 * address gave an optimal partition. An edited graph has neither.
 */
interface Version extends LoadedGraph, Pick<PageState, 'optimum'> {
  readonly example?: ExampleName;
}

type Settings = Pick<PageState, 'run' | 'algorithm'>;

export class Playground {
  readonly board = new Board();
  readonly editor = new Editor(this.board, (sketch) => this.edit(sketch));
  private readonly view = new ExplanationView(this.board, () => this.writeAddress());
  /** The last version is on the board. Undo goes back through the others. */
  private readonly versions: Version[] = [];
  private settings: Settings = { run: 'reference', algorithm: 'approx' };
  private pendingTasks = 0;

  /** Shows what the address asks for. */
  async openAddress(): Promise<void> {
    let state = INITIAL_STATE;
    const notices: string[] = [];
    try {
      state = fromAddress(location.hash);
    } catch (error) {
      notices.push(`The address cannot be opened: ${(error as Error).message}`);
      if (this.versions.length > 0) return notify(notices[0]);
    }
    await this.open(state, notices);
  }

  /** Opens an example with the algorithm that it is meant to show. */
  openExample(example: ExampleName): Promise<void> {
    const algorithm = defaultAlgorithm(example);
    return this.open({ graph: example, run: this.settings.run, algorithm, step: 0 });
  }

  /**
   * Loads a graph from a file. If that fails, it rejects with the reason and keeps the old graph.
   */
  async read(file: File, options: ReadOptions): Promise<void> {
    try {
      this.replace(await this.whileBusy(runTask('readFile', file, options)), 0);
    } catch (error) {
      if (error instanceof TaskCancelled) return;
      // Reading the file may have cancelled the explanation of the graph that stays on the board.
      if (this.view.isStale) void this.explain();
      throw error;
    }
  }

  /** Chooses new positions for all the vertices. */
  layOutAgain(): Promise<void> {
    const { sketch } = this.editor;
    return this.showingErrors(async () => this.replace(await runTask('layOutGraph', sketch)));
  }

  /** Changes the algorithm or the run, and explains the same graph again. */
  change(settings: Partial<Settings>): void {
    this.settings = { ...this.settings, ...settings };
    void this.explain();
  }

  undo(): void {
    if (this.versions.length < 2) return;
    // Drop the current version. The previous one is removed too, because `replace` adds it again.
    this.versions.pop();
    this.replace({ ...(this.versions.pop() as Version), notices: [] });
  }

  /** Puts another graph on the board, and zooms the board to fit it. */
  replace(version: Version, step?: number): void {
    this.board.fit(version.sketch);
    this.addVersion(version, step);
  }

  private edit(sketch: Sketch): void {
    this.board.widenFor(sketch);
    this.addVersion({ sketch });
  }

  private open(state: PageState, notices: readonly string[] = []): Promise<void> {
    const { graph, run, algorithm, optimum, step } = state;
    this.settings = { run, algorithm };
    return this.showingErrors(async () =>
      this.replace({ ...(await load(graph)), optimum, notices }, step),
    );
  }

  /** Adds a version to the undo history, draws it, and requests its explanation. */
  private addVersion(version: Version, step?: number): void {
    this.versions.push(version);
    this.board.draw(version.sketch);
    this.editor.setSketch(version.sketch);
    element<HTMLSelectElement>('example').value = version.example ?? '';
    element('undo').setAttribute('aria-disabled', String(this.versions.length < 2));
    this.writeAddress(step);
    void this.explain(step, version.notices);
  }

  /** Has the worker explain the current graph, and displays the result at the index `step`. */
  private explain(step?: number, notices: readonly string[] = []): Promise<void> {
    const { board, editor, view, settings } = this;
    const optimum = this.versions.at(-1)?.optimum;
    view.markStale();
    notify(notices.join(' '));
    element<HTMLSelectElement>('algorithm').value = settings.algorithm;
    return this.showingErrors(async () => {
      const request = { ...settings, optimum, sketch: editor.sketch, frame: board.frame };
      const explanation = await runTask('explain', request);
      // The worker explains the reference run instead if there are too many runs to compare.
      this.settings = { ...settings, run: explanation.run };
      element<HTMLInputElement>(explanation.run).checked = true;
      view.show(explanation, step);
      if (explanation.notices.length > 0) notify([...notices, ...explanation.notices].join(' '));
    });
  }

  private writeAddress(step = this.view.current): void {
    const { example, sketch, optimum } = this.versions[this.versions.length - 1];
    const address = toAddress({ ...this.settings, graph: example ?? sketch, optimum, step });
    try {
      history.replaceState(null, '', address);
    } catch {
      // Some browsers refuse many changes in a row, as when a key is held. The next change
      // corrects the address.
    }
  }

  /** Does some work, and shows its error message if it fails. A cancellation is not an error. */
  private async showingErrors(work: () => Promise<void>): Promise<void> {
    try {
      await this.whileBusy(work());
    } catch (error) {
      if (!(error instanceof TaskCancelled)) notify((error as Error).message);
    }
  }

  /** Marks the page as busy until this task and all the others have ended. */
  private whileBusy<Result>(task: Promise<Result>): Promise<Result> {
    this.pendingTasks++;
    element('playground').setAttribute('aria-busy', 'true');
    return task.finally(() => {
      this.pendingTasks--;
      element('playground').setAttribute('aria-busy', String(this.pendingTasks > 0));
    });
  }
}

/** Returns the graph that an address gives, and has it laid out unless it has positions already. */
async function load(graph: PageState['graph']): Promise<Version> {
  // Only a sketch has `centres`, the positions of its vertices.
  if (typeof graph !== 'string' && 'centres' in graph) return { sketch: graph };
  const { sketch } = await runTask('layOutGraph', graph);
  return { sketch, example: typeof graph === 'string' ? graph : undefined };
}
