/**
 * This file writes the files of `tripath conjecture --out`. That command searches for a
 * counterexample, called a witness, to a user's statement. The files are the report as JSON and a
 * picture of the witness, if there is one. Other files in the folder are left as they are.
 */
import { accessSync, constants, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { ConjectureReport } from '../../tools/conjecture/report';
import { writeWhole } from '../../tools/gate/storage/write-whole';
import { Graph } from '../../src/graph/graph';
import { InputError } from '../../src/input-error';
import { escapeInvisible } from '../../src/printable';
import { isDrawable, TOO_LARGE } from '../../tools/pages/draw/limits';
import { printMessage } from './output';

const [REPORT, PICTURE] = ['conjecture.json', 'witness.svg'];

/**
 * Creates the folder and deletes the files of an earlier run. Call it before the search, so that a
 * bad folder is reported at once, and old files cannot be mistaken for new results.
 */
export function clearConjectureFolder(folder: string): void {
  orInputError(`${folder} cannot be used as a folder`, () => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    for (const name of [REPORT, PICTURE]) rmSync(join(folder, name), { force: true });
  });
}

export async function writeConjectureFiles(
  report: ConjectureReport,
  folder: string,
): Promise<void> {
  const write = (name: string, text: string): void => {
    const file = join(folder, name);
    orInputError(`${file} cannot be written`, () => writeWhole(file, text));
  };
  const { statement, witness } = report;
  write(REPORT, `${escapeInvisible(JSON.stringify(report))}\n`);
  if (witness === undefined) return;
  const { vertices, edges, paths, optimum } = witness;
  const graph = Graph.fromEdges(vertices, edges);
  if (!isDrawable(graph)) return printMessage(`warning: the witness is not drawn: ${TOO_LARGE}`);
  const { drawSvgFile, layOut } = await import('../../tools/pages/draw');
  const title = `A counterexample to: ${escapeInvisible(statement)}`;
  write(PICTURE, drawSvgFile(await layOut(graph), { title, paths, optimum }));
}

function orInputError(what: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new InputError(`--out: ${what} (${(error as NodeJS.ErrnoException).code})`);
  }
}
