import { Agent, request } from 'node:http';
import { type Shot, shotAt } from './mix.js';

const CONNECTIONS = 8;

export interface Tally {
  /** How many requests ended in each way: a status, `'aborted'` by the client on purpose, or `'broken'`. */
  readonly outcomes: Record<string, number>;
  /** How many did not end as they should. */
  wrong: number;
}

function shoot(port: number, agent: Agent, { method, path, headers, body, aborts }: Shot): Promise<number | string> {
  return new Promise((resolve) => {
    const outgoing = request({ host: '127.0.0.1', port, method, path, headers, agent }, (response) => {
      response.resume().on('close', () => resolve(response.complete ? (response.statusCode as number) : 'broken'));
    });
    outgoing.on('error', () => resolve(aborts ? 'aborted' : 'broken'));
    if (aborts) outgoing.write(body?.slice(0, 20) ?? '', () => outgoing.destroy());
    else outgoing.end(body);
  });
}

/** Sends the mix's requests from `first` up to `end` to a port of this machine, and counts them into `tally`. */
export async function fire(port: number, first: number, end: number, tally: Tally): Promise<void> {
  const agent = new Agent({ keepAlive: true });
  let next = first;
  async function work(): Promise<void> {
    while (next < end) {
      const shot = shotAt(next++);
      const outcome = await shoot(port, agent, shot);
      tally.outcomes[outcome] = (tally.outcomes[outcome] ?? 0) + 1;
      if (outcome !== 'aborted' && !shot.expected.includes(outcome as number)) tally.wrong++;
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, work));
  agent.destroy();
}
