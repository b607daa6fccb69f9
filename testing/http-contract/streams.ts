import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';

const RECORDS = ['{"id":0,"screen_name":""}', '{"id":1,"screen_name":""}'];
const PATIENCE = { timeout: 20_000, interval: 5 };

export function describeStreams({ call, open, state }) {
  const released = () => vi.waitFor(() => expect(state.released).toBeGreaterThan(0), PATIENCE);

  describe('an async iterable', () => {
    it('is a JSON array, through the declared type and view', async () => {
      expect(await call('GET /feed?count=2')).toMatchObject({
        type: 'application/json',
        text: `[${RECORDS}]`,
        complete: true,
      });
      expect((await call('GET /feed?count=0')).text).toBe('[]');
    });

    it.each(['application/jsonl', 'application/x-ndjson'])('is JSON Lines for %s, as an array is', async (accept) => {
      expect(await call('GET /feed?count=2', { accept })).toMatchObject({
        type: accept,
        text: `${RECORDS.join('\n')}\n`,
      });
      expect(await call('GET /feed?count=0', { accept })).toMatchObject({ status: 200, text: '', complete: true });
      const listed = await call('POST /list', { accept, body: `[${RECORDS[0]}]` });
      expect(listed.text).toBe('{"id":0,"screen_name":"","level":0}\n');
    });

    it('is XML for a client that asks', async () => {
      const { status, type, text } = await call('GET /feed?count=2', { accept: 'application/xml' });
      expect([status, type, text.match(/<id>\d<\/id>/g)]).toEqual([
        200,
        'application/xml',
        ['<id>0</id>', '<id>1</id>'],
      ]);
    });

    it('is streamed where the route declares no type', async () => {
      expect((await call('GET /feed-undeclared')).json()).toMatchObject([{ id: 0 }]);
    });

    it('is taken no faster than the client reads, and released when it leaves', async () => {
      const { outgoing, response } = open('GET', '/feed?size=65536&count=3000');
      outgoing.end();
      await response;
      for (let before = -1; before !== state.made; await pause(30)) before = state.made;
      expect(state.made).toBeLessThan(1000);
      outgoing.destroy();
      await released();
      expect(state.faults).toEqual([]);
    });

    it('is sent as it comes, and released if the client leaves while it stalls', async () => {
      const { outgoing, response } = open('GET', '/feed?stall_at=1');
      outgoing.end();
      const incoming = (await response).on('error', () => {});
      expect(String(await once(incoming, 'data'))).toBe(`[${RECORDS[0]}`);
      outgoing.destroy();
      await released();
      expect(state.faults).toEqual([]);
    });

    it('is released if the client leaves before the first record', async () => {
      const { outgoing } = open('GET', '/feed?stall_at=0');
      outgoing.end();
      await vi.waitFor(() => expect(state.calls).toBe(1), PATIENCE);
      outgoing.destroy();
      await released();
      expect(state.faults).toEqual([]);
    });

    it.each([
      ['fail_at=1', 'application/jsonl'],
      ['fail_at=2', 'application/json'],
      ['fail_at=2', 'application/jsonl'],
      ['bad_at=2', 'application/jsonl'],
      ['fail_at=50&size=65536', 'application/jsonl'],
    ])('that goes wrong with %s never looks complete as %s', async (query, accept) => {
      const seen = await call(`GET /feed?${query}`, { accept }).catch(() => ({ complete: false, text: '' }));
      expect(!seen.complete || seen.status >= 500).toBe(true);
      expect(seen.text).not.toMatch(/db\.internal|Record/);
      expect(state.faults).toMatchObject([{ message: expect.stringMatching(/db\.internal|Record 2/) }]);
      await released();
    });

    it('is released after its first record for HEAD', async () => {
      const response = await call('HEAD /feed');
      expect(response).toMatchObject({ status: 200, type: 'application/json', text: '' });
      expect(response.headers['content-length']).toBeUndefined();
      await released();
    });

    it.each(['fail_at=0', 'bad_at=0'])('that fails at once with %s has the same status for HEAD', async (query) => {
      const { status } = await call(`GET /feed?${query}`);
      expect([status >= 500, (await call(`HEAD /feed?${query}`)).status]).toEqual([true, status]);
    });

    it('is released unread where it cannot be written', async () => {
      expect((await call('GET /feed-as-one')).status).toBe(500);
      await released();
    });
  });
}
