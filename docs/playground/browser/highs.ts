/**
 * The playground's replacement for src/exact/highs-thread.ts, which runs HiGHS, the solver for
 * integer programmes, on a Node thread. The playground's worker can already be ended at any time,
 * so HiGHS runs directly in it. Its WebAssembly is unpacked when a graph first needs it.
 */
import loadHighs, { type Highs } from 'highs';
import { solveWithHighs } from '../../../src/exact/highs-solve';
import type { HighsTask, Improvement } from '../../../src/exact/highs-thread';
import { SECONDS_PER_SEARCH } from '../limits';

/** The WebAssembly of HiGHS, in gzip and then base64, which the build puts here. */
declare const PACKED_HIGHS: string;

let loading: Promise<Highs> | undefined;

export async function* runHighs(task: HighsTask): AsyncGenerator<Improvement> {
  const found: Improvement[] = [];
  solveWithHighs(
    await (loading ??= unpack()),
    task,
    (each) => found.push(each),
    SECONDS_PER_SEARCH,
  );
  yield* found;
}

async function unpack(): Promise<Highs> {
  const packed = new Blob([Uint8Array.from(atob(PACKED_HIGHS), (byte) => byte.charCodeAt(0))]);
  const unpacked = new Response(packed.stream().pipeThrough(new DecompressionStream('gzip')));
  const compiled = await WebAssembly.compile(await unpacked.arrayBuffer());
  const ignore = (): void => undefined;
  const options = {
    // The loader declares `wasmBinary` and `wasmModule`, but reads only this hook of Emscripten's.
    instantiateWasm(
      imports: WebAssembly.Imports,
      done: (made: WebAssembly.Instance) => void,
    ): void {
      void WebAssembly.instantiate(compiled, imports).then(done);
    },
    print: ignore,
    printErr: ignore,
  };
  return loadHighs(options);
}
