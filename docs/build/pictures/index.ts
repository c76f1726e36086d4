/**
 * This folder defines every picture in docs/pictures. They are drawn by the product's own drawing
 * code, and mostly from real runs of the solver, so a picture cannot disagree with the program.
 */
import { drawSvgFile, layOut } from '../../../tools/pages/draw';
import { pictureFile } from '../files';
import type { Figure } from './figure';
import { findingFigures } from './findings';
import { stepFigures } from './steps';
import { tokenFigures } from './tokens';
import { tradeFigures } from './trades';

/** The SVG text that belongs in each file. */
export type Drawings = ReadonlyMap<string, string>;

/** Every figure, by the name of its SVG file. */
export function allFigures(): Record<string, Figure> {
  return { ...stepFigures(), ...tokenFigures(), ...findingFigures(), ...tradeFigures() };
}

export async function drawAll(): Promise<Drawings> {
  const drawings = new Map<string, string>();
  for (const [name, { subject, picture }] of Object.entries(allFigures())) {
    drawings.set(pictureFile(name), drawSvgFile(await layOut(subject.graph, subject), picture));
  }
  return drawings;
}
