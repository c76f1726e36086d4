import { Random } from '../../properties/generators/random';
import { beat } from '../../properties/heartbeat';
import { AuditLog } from './checks/log';
import type { Audit } from '../runner/audit';

type Part = (log: AuditLog, random: Random) => void | Promise<void>;

/** An audit whose parts write to one log in turn. A part that checks nothing fails it. */
export function inParts(about: Omit<Audit, 'run'>, parts: readonly Part[]): Audit {
  return {
    ...about,
    async run(seed) {
      const log = new AuditLog();
      for (const part of parts) {
        const before = log.cases;
        beat();
        await part(log, new Random(seed));
        if (log.cases === before) log.check(false, `${part.name} checked nothing`);
      }
      return log;
    },
  };
}
