/**
 * This folder draws graphs and their partitions as SVG. `layOut` chooses the positions of the
 * vertices and the curves of the edges. `drawSvgFile` then draws some content, such as a partition,
 * on that layout. Equal arguments give equal bytes, because the docs' pictures are committed and
 * compared. A picture needs no style sheet, and can be read without colour. In the example, Q is
 * the algorithm's partition into paths, and Q* is an optimal one.
 *
 * @example
 * const layout = await layOut(graph, { labels });
 * const svg = drawSvgFile(layout, { title: 'Q against Q*', paths, optimum });
 */
export type { Layout } from './arrangement';
export type { Note, PictureContent } from './content';
export { layOut } from './layout';
export { drawSvgFile, graphFigure } from './picture';
