import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

/** The most resident memory that this process has had, in bytes. */
export function peakMemory(): number {
  // On Linux, `maxRSS` starts at what the parent had when it forked.
  const own = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1] : undefined;
  return Number(own ?? process.resourceUsage().maxRSS) * 1024;
}
