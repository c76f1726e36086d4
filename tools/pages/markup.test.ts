import fc from 'fast-check';
import { lines, markup } from './markup';
import { AWKWARD_TEXTS, elementsOf } from './markup.fixtures';

const readBack = (text: string) =>
  elementsOf(markup`<a b="${text}" c='${text}'>${text}</a>`.source);

test('a visible text reads back as it was, from an element and from attributes', () => {
  for (const text of AWKWARD_TEXTS.slice(0, 4)) {
    expect(readBack(text)).toEqual([
      { name: 'a', attributes: { b: text, c: text }, children: [], text },
    ]);
  }
});

test('what XML cannot hold is spelt out', () => {
  expect(readBack('\u0000\u001b\n\ud800\ufffe\uffff')[0].text).toBe(
    '\\u0000\\u001b\\u000a\\ud800\\ufffe\\uffff',
  );
});

test('no string adds an element or breaks the document', () => {
  const unit = fc.oneof(
    fc.constantFrom(...AWKWARD_TEXTS),
    fc.nat(0xffff).map((code) => String.fromCharCode(code)),
  );
  fc.assert(
    fc.property(fc.string({ unit }), (text) => readBack(text).length === 1),
    { seed: 1 },
  );
});

test('markup nests without being escaped twice, and absent parts leave nothing', () => {
  const items = ['<', 0, false as const, undefined].map((item) => markup`<i>${item}</i>`);
  expect(markup`${items}`.source).toBe('<i>&lt;</i><i>0</i><i></i><i></i>');
  expect(lines(['&', false, markup`<b/>`]).source).toBe('&amp;\n<b/>');
});
