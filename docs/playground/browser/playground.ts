/** The state of the page: which graph, which run and which step, kept in line with the address. */
import type { ReadOptions } from '../../../tools/formats/options';
import type { ExampleName } from '../../../tools/pages/explain/example-names';
import type { RunName } from '../../../tools/pages/explain/runs';
import { fromAddress, OPENING, toAddress, type Bookmark } from '../address';
import type { Sketch } from '../sketch';
import type { Loaded } from '../tasks';
import { Background, Overtaken } from './background';
import { Board } from './board';
import { Editor } from './editor';
import { element, notify } from './elements';
import { Stepper } from './stepper';

/** A graph that is or was on the board. An example loses its name with the first edit. */
interface Version extends Loaded {
  readonly example?: ExampleName;
}

export class Playground {
  readonly board = new Board();
  readonly editor = new Editor(this.board, (sketch) => this.edit(sketch));
  private readonly stepper = new Stepper(this.board, () => this.writeAddress());
  private readonly background = new Background();
  /** The last is on the board, and the others are there to undo to. */
  private readonly versions: Version[] = [];
  private run: RunName = OPENING.run;
  private tasksInHand = 0;

  /** Shows what the address asks for. */
  async openAddress(): Promise<void> {
    let bookmark = OPENING;
    const notices: string[] = [];
    try {
      bookmark = fromAddress(location.hash);
    } catch (error) {
      notices.push(`The address cannot be opened: ${(error as Error).message}`);
      if (this.versions.length > 0) return notify(notices[0]);
    }
    await this.open(bookmark, notices);
  }

  openExample(example: ExampleName): Promise<void> {
    return this.open({ graph: example, run: this.run, step: 0 });
  }

  /** Rejects with what is wrong with the file, and then leaves the board as it was. */
  async read(file: File, options: ReadOptions): Promise<void> {
    try {
      this.replace(await this.busyWith(this.background.run('read', { file, options })), 0);
    } catch (error) {
      if (error instanceof Overtaken) return;
      // The reading may have cut short the story of the graph that stays.
      if (this.stepper.isStale) void this.tell();
      throw error;
    }
  }

  tidy(): Promise<void> {
    return this.attempt(async () =>
      this.replace(await this.background.run('place', this.editor.sketch)),
    );
  }

  chooseRun(run: RunName): void {
    this.run = run;
    void this.tell();
  }

  undo(): void {
    if (this.versions.length < 2) return;
    this.versions.pop();
    const { sketch, example } = this.versions.pop() as Version;
    this.replace({ sketch, example });
  }

  /** Puts another graph on the board, in a frame of its own. */
  replace(version: Version, step?: number): void {
    this.board.fit(version.sketch);
    this.put(version, step);
  }

  private edit(sketch: Sketch): void {
    this.board.widenFor(sketch);
    this.put({ sketch });
  }

  private open({ graph, run, step }: Bookmark, notices: readonly string[] = []): Promise<void> {
    const { background } = this;
    this.run = run;
    return this.attempt(async () => {
      const version: Version =
        typeof graph === 'string'
          ? { ...(await background.run('example', graph)), example: graph }
          : 'centres' in graph
            ? { sketch: graph }
            : await background.run('place', graph);
      this.replace({ ...version, notices }, step);
    });
  }

  private put(version: Version, step?: number): void {
    this.versions.push(version);
    this.board.draw(version.sketch);
    this.editor.adopt(version.sketch);
    element<HTMLSelectElement>('example').value = version.example ?? '';
    element('undo').setAttribute('aria-disabled', String(this.versions.length < 2));
    this.writeAddress(step);
    void this.tell(step, version.notices);
  }

  private tell(step?: number, notices: readonly string[] = []): Promise<void> {
    const { board, editor, stepper, run } = this;
    stepper.expire();
    notify(notices.join(' '));
    return this.attempt(async () => {
      const show = await this.background.run('tell', {
        sketch: editor.sketch,
        frame: board.frame,
        run,
      });
      this.run = show.run;
      element<HTMLInputElement>(show.run).checked = true;
      stepper.start(show, step);
      if (show.notices.length > 0) notify([...notices, ...show.notices].join(' '));
    });
  }

  private writeAddress(step = this.stepper.current): void {
    const { example, sketch } = this.versions[this.versions.length - 1];
    const address = toAddress({ graph: example ?? sketch, run: this.run, step });
    try {
      history.replaceState(null, '', address);
    } catch {
      // Some browsers refuse a burst of changes, as when a key is held. The next change mends it.
    }
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await this.busyWith(work());
    } catch (error) {
      if (!(error instanceof Overtaken)) notify((error as Error).message);
    }
  }

  private async busyWith<Result>(task: Promise<Result>): Promise<Result> {
    const count = (more: number): void =>
      element('playground').setAttribute('aria-busy', String((this.tasksInHand += more) > 0));
    count(1);
    return task.finally(() => count(-1));
  }
}
