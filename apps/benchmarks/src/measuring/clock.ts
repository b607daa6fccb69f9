import type { Settings } from './case.js';

/** Gives milliseconds since some fixed moment. */
export type Clock = () => number;

/** It stands still while other processes run, but counts the collector's threads as well as the main one. */
function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export const clockOf = (settings: Settings): Clock => (settings.cpuTime ? cpuTime : () => performance.now());
