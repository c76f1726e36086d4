/**
 * Pictures of graphs and their partitions.
 *
 * @example
 * const layout = await layOut(graph, { labels });
 * const svg = drawScene(layout, { title: 'Q against Q*', paths, optimum });
 */
export type { Point } from './geometry';
export { layOut, type Layout, type LayoutOptions } from './layout';
export { isDrawable } from './limits';
export { drawSvgFile } from './picture';
export type { Note, PictureContent } from './content';
