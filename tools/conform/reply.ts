/** Reads one line of a program's output. */
import { z } from 'zod';
import type { Path } from '../../src/graph/partition';
import { escapeInvisible } from '../../src/printable';

const numeral = z.string().regex(/^(0|[1-9]\d{0,14})$/);
const vertex = z.union([z.int(), numeral.transform(Number)]);
const reply = z.object({ paths: z.array(z.array(vertex)) });

const QUOTED_CHARACTERS = 120;

/** The paths of a line such as {"paths":[[0,"1"]]}, if it has that form. Other fields are ignored. */
export function pathsIn(line: string): Path[] | undefined {
  try {
    return reply.safeParse(JSON.parse(line)).data?.paths;
  } catch {
    return undefined;
  }
}

/** The start of a line, fit to stand in a message. */
export function excerpt(line: string): string {
  const cut = line.length > QUOTED_CHARACTERS ? '…' : '';
  return escapeInvisible(line.slice(0, QUOTED_CHARACTERS)) + cut;
}
