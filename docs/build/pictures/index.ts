/** Every picture of the docs, drawn by the code that draws the product's own. */
import { drawSvgFile, layOut } from '../../../tools/pages/draw';
import { pictureFile } from '../files';
import { findingFigures } from './findings';
import { matchingFigures } from './matchings';
import { recutFigures } from './recuts';
import { tokenFigures } from './tokens';

/** The SVG that belongs in each file. */
export type Drawings = ReadonlyMap<string, string>;

export async function drawAll(): Promise<Drawings> {
  const figures = {
    ...matchingFigures(),
    ...recutFigures(),
    ...tokenFigures(),
    ...findingFigures(),
  };
  const drawings = new Map<string, string>();
  for (const [name, { subject, picture }] of Object.entries(figures)) {
    drawings.set(pictureFile(name), drawSvgFile(await layOut(subject.graph, subject), picture));
  }
  return drawings;
}
