/** Runs `conform` from start to verdict, and stops in good order on a signal. */
import { Conformance } from '../../tools/conform/conform';
import { corpus, type Part } from '../../tools/conform/corpus';
import { conformReport, type ConformReport, type Request } from '../../tools/conform/report';
import { fromGraph6 } from '../../src/graph/graph6';
import { Fraction } from '../../src/graph/fraction';
import { interruption } from './interrupt';
import { showCount } from './progress';
import { shellWord } from './shell-word';
import { programOf } from '../../tools/conform/child';

/** The program has a session of its own, so what the terminal sends reaches only us. */
const SIGNALS = ['SIGHUP', 'SIGQUIT'] as const;

export async function runConform(
  command: readonly string[],
  request: Request,
  timeout: number,
): Promise<ConformReport> {
  const parts = partsFor(request);
  const interrupt = new AbortController();
  const abort = (): void => interrupt.abort();
  interruption().addEventListener('abort', abort);
  const counter = showCount('answers accepted:');
  const ratio = request.ratio === undefined ? undefined : Fraction.parse(request.ratio);
  const program = programOf(command, interrupt.signal);
  const terms = { program, expect: request.expect, ratio, timeout };
  const conformance = new Conformance(terms, (accepted) => counter.update(accepted, Infinity));
  for (const signal of SIGNALS) process.on(signal, abort);
  try {
    await conformance.run(parts);
  } catch (error) {
    if (!interrupt.signal.aborted) throw error;
  } finally {
    counter.stop();
    for (const signal of SIGNALS) process.off(signal, abort);
  }
  return conformReport(conformance, request, (replayed) => commandLine(replayed, timeout, command));
}

function partsFor({ graph6, seed, expect }: Request): Part[] {
  if (graph6 === undefined) return corpus(seed, expect);
  return [{ name: 'the given graph', specimens: [{ graph: fromGraph6(graph6) }] }];
}

function commandLine(request: Request, timeout: number, command: readonly string[]): string {
  const { graph6, seed, expect, ratio } = request;
  const graphs = graph6 === undefined ? ['--seed', `${seed}`] : ['--graph6', graph6];
  const standard = ['--expect', expect, ...(ratio === undefined ? [] : ['--ratio', ratio])];
  const words = [...graphs, ...standard, '--timeout', `${timeout}`, '--', ...command];
  return `tripath conform ${words.map(shellWord).join(' ')}`;
}
