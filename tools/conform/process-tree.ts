/** Ends a program together with all that it started. */
import { readdirSync, readFileSync } from 'node:fs';

interface ProcessEntry {
  readonly pid: number;
  readonly parent: number;
  readonly session: number;
}

/**
 * Kills the process group of `leader`, which must lead a session of its own. Where there is a /proc,
 * this also reaches the rest of that session, and the descendants that have left it.
 */
export function killTree(leader: number): void {
  const table = processTable();
  const tree = new Set(table.filter(({ session }) => session === leader).map(({ pid }) => pid));
  for (const member of tree) {
    for (const { pid, parent } of table) if (parent === member) tree.add(pid);
  }
  for (const pid of [-leader, ...tree]) unlessGone(() => process.kill(pid, 'SIGKILL'));
}

function processTable(): ProcessEntry[] {
  const pids = (unlessGone(() => readdirSync('/proc')) ?? []).filter((name) => /^\d+$/.test(name));
  return pids.flatMap((pid) => {
    const stat = unlessGone(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
    if (stat === undefined) return [];
    // The fields follow the name, which is in brackets and may itself hold spaces and brackets.
    const [, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return { pid: Number(pid), parent: Number(parent), session: Number(session) };
  });
}

/** A process may end at any moment, and not every system has a /proc. */
function unlessGone<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
