/** Exports the key (legend) of a picture as an HTML caption. */
export { keyCaption } from '../draw/key';
