import { toGraph6 } from '../../src/graph/graph6';
import { Graph } from '../../src/graph/graph';
import { InputError } from '../../src/input-error';
import { AWKWARD_TEXTS } from '../../tools/pages/markup.fixtures';
import { fromAddress, INITIAL_STATE, toAddress, type PageState } from './address';

const edgeless = (order: number) => encodeURIComponent(toGraph6(Graph.fromEdges(order, [])));

test('an address gives back what went into it, once a browser has parsed it', () => {
  const labels = [...AWKWARD_TEXTS, '', '&run=worst#%+', '\ud800'];
  const centres = labels.map((_, i) => ({ x: -40 * i - 1, y: i }));
  const states: PageState[] = [
    INITIAL_STATE,
    { graph: 'tight', run: 'worst', algorithm: 'four-thirds', step: 9 },
    { ...INITIAL_STATE, graph: 'meet', algorithm: 'thirteen-tenths' },
    { ...INITIAL_STATE, graph: 'meet', optimum: [[0], [1, 2, 3]] },
    { ...INITIAL_STATE, graph: { labels: [], edges: [] } },
    { ...INITIAL_STATE, graph: { labels, edges: [[0, 2]], centres }, step: 1 },
  ];
  for (const state of states) {
    expect(fromAddress(new URL(toAddress(state), 'file:///a').hash)).toEqual(state);
  }
});

test.each(['', '#', '#step=-3&run=best', '#step=x&algorithm=exact', '#%'])(
  '%j opens the first example',
  (hash) => {
    expect(fromAddress(hash)).toEqual(INITIAL_STATE);
  },
);

test.each(['0_0', '0_0_0_0', '0_0_1e3_0', '0_0_99999999_0', '0_0__'])(
  'the places %s are dropped, and the graph is kept',
  (at) => {
    expect(fromAddress(`#graph6=A_&at=${at}`).graph).toEqual({
      labels: ['0', '1'],
      edges: [[0, 1]],
    });
  },
);

test.each([
  ['none of the examples', '#example=constructor'],
  ['graph6', '#graph6=B'],
  ['not JSON', '#graph6=A_&labels=["a"'],
  ['2 different strings', '#graph6=A_&labels=["a","a"]'],
  ['2 different strings', '#graph6=A_&labels=["a",1]'],
  ['2 different strings', '#graph6=A_&labels=null'],
  ['labels are too long', `#graph6=@&labels=["${'a'.repeat(20_001)}"]`],
  ['121 vertices and 0 edges is too large', `#graph6=${edgeless(121)}`],
  ['Its graph is too large', `#graph6=${edgeless(400)}`],
])('a bad address is refused: %s', (message, hash) => {
  expect(() => fromAddress(hash)).toThrow(InputError);
  expect(() => fromAddress(hash)).toThrow(message);
});
