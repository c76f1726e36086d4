/** Puts a picture into an HTML page as a `figure`, with its key (legend) as the caption. */
import type { Layout } from '../draw/arrangement';
import { keyOf, ROW_HEIGHT, SAMPLE_WIDTH, type Key, type KeyEntry } from '../draw/key';
import { picture } from '../draw/picture';
import type { PictureContent } from '../draw/content';
import { markup, type Markup } from '../markup';

/** A picture with its key as text, which stays readable when the picture shrinks to fit. */
export function graphFigure(layout: Layout, content: PictureContent): Markup {
  return figure(picture(layout, content), keyOf(content));
}

export function figure(svg: Markup, key: Key): Markup {
  return markup`<figure>${svg}${keyCaption(key)}</figure>`;
}

export function keyCaption(key: Key): Markup {
  const entry = ({ sample, name }: KeyEntry): Markup =>
    markup`<span><svg width="${SAMPLE_WIDTH}" height="${ROW_HEIGHT}" aria-hidden="true">${sample}</svg>${name}</span>`;
  return markup`<figcaption class="key">${key.map(entry)}</figcaption>`;
}
