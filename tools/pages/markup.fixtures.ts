import { SaxesParser } from 'saxes';

/** Texts that mean something in HTML, XML, DOT, a replacement pattern or a terminal. */
export const AWKWARD_TEXTS = [
  '</script><img src=x onerror=alert(1)>',
  '"\' onload="alert(1)',
  ']]><!-- &amp; $&',
  'a\\N\\"]; b -- c',
  '\u001b[2J\u0000\u0007',
  'one\r\nThe answer Q',
  '\u202e\ud800\uffff',
];

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
}

/** Every element of a document, in order. Throws unless it is well-formed XML. */
export function elementsOf(xml: string) {
  const all: XmlElement[] = [];
  const open: XmlElement[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, children: [], text: '' };
    open.at(-1)?.children.push(element);
    open.push(element);
    all.push(element);
  });
  parser.on('text', (text) => open.forEach((element) => (element.text += text)));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return all;
}
