/**
 * Runs HiGHS, a solver for integer programmes with which we find optimal partitions, in a browser.
 * The build of the playground (the interactive page of the docs) substitutes this file for
 * src/exact/highs-thread.ts, which uses a Node thread so that HiGHS can be stopped. The page can
 * already end its web worker at any time, so HiGHS runs directly in that worker. Its WebAssembly is
 * unpacked when a graph first needs it.
 */
import loadHighs, { type Highs } from 'highs';
import { solveWithHighs } from '../../../src/exact/highs-solve';
import type { HighsTask, Improvement } from '../../../src/exact/highs-thread';
import { SECONDS_PER_SEARCH } from '../limits';

/** The WebAssembly of HiGHS, in gzip and then base64, which the build puts here. */
declare const PACKED_HIGHS: string;

let loading: Promise<Highs> | undefined;

/**
 * Runs HiGHS until it ends or times out, and only then yields the improvements that it found. Each
 * is a partition into fewer paths, or a higher lower bound on the number of paths.
 */
export async function* runHighs(task: HighsTask): AsyncGenerator<Improvement> {
  loading ??= unpack();
  const found: Improvement[] = [];
  solveWithHighs(await loading, task, (each) => found.push(each), SECONDS_PER_SEARCH);
  yield* found;
}

async function unpack(): Promise<Highs> {
  const packed = new Blob([Uint8Array.from(atob(PACKED_HIGHS), (byte) => byte.charCodeAt(0))]);
  const unpacked = new Response(packed.stream().pipeThrough(new DecompressionStream('gzip')));
  const compiled = await WebAssembly.compile(await unpacked.arrayBuffer());
  const ignore = (): void => undefined;
  // The loader's types also offer `wasmBinary` and `wasmModule`, but it reads only this hook.
  const instantiateWasm = (imports: WebAssembly.Imports, done: (made: unknown) => void): void =>
    void WebAssembly.instantiate(compiled, imports).then(done);
  const options = { instantiateWasm, print: ignore, printErr: ignore };
  return loadHighs(options);
}
