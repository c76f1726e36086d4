/**
 * Kills a program together with every process that it started, so that a test leaves none behind.
 * The program must lead a POSIX session, which is a set of processes that its descendants join by
 * default.
 *
 * There are limits. A daemon that has left both the session and its parent is not found. Nothing is
 * killed if tripath itself receives SIGKILL. On Windows, which is untested, `child.ts` kills only
 * the program itself.
 */
import { readdirSync, readFileSync } from 'node:fs';

interface ProcessEntry {
  readonly pid: number;
  readonly parent: number;
  readonly session: number;
}

/**
 * Kills the process group of `leader`, which must lead a session of its own. Where there is a
 * /proc, this also reaches the rest of that session, and the descendants that have left it.
 */
export function killTree(leader: number): void {
  const table = processTable();
  const tree = new Set(table.filter(({ session }) => session === leader).map(({ pid }) => pid));
  // Iterating a Set also visits the members that are added meanwhile, so this finds all
  // descendants.
  for (const member of tree) {
    for (const { pid, parent } of table) if (parent === member) tree.add(pid);
  }
  // A negative id stands for the whole process group.
  for (const pid of [-leader, ...tree]) ignoringErrors(() => process.kill(pid, 'SIGKILL'));
}

/** Every running process, or an empty list on a system without /proc. */
function processTable(): ProcessEntry[] {
  const names = ignoringErrors(() => readdirSync('/proc')) ?? [];
  const pids = names.filter((name) => /^\d+$/.test(name));
  return pids.flatMap((pid) => {
    const stat = ignoringErrors(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
    if (stat === undefined) return [];
    // The text is "PID (NAME) STATE PARENT GROUP SESSION …", and NAME may hold spaces and brackets.
    const [, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return { pid: Number(pid), parent: Number(parent), session: Number(session) };
  });
}

/** Errors are expected here: a process may end at any moment, and not every system has a /proc. */
function ignoringErrors<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
