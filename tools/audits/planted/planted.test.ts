import { FAULTS } from './faults.fixtures';
import { faultySource } from './plant.fixtures';

test('each planted fault still finds its place in the source', () => {
  const lost = FAULTS.flatMap((fault) => {
    try {
      faultySource(fault);
      return [];
    } catch (error) {
      return String(error);
    }
  });
  expect(lost).toEqual([]);
});

test('a fault whose place is gone, or is not the only one, is an error', () => {
  const at = (text: string) => () => faultySource(['lost', '', 'src/graph/graph.ts', text, '']);
  expect(at('no such text')).toThrow('0 times');
  expect(at('Vertex')).toThrow(/\d\d times/);
});
