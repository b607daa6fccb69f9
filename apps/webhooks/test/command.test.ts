import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { bindExamples } from '../src/bind-examples.js';
import { bindFile } from '../src/bind-file.js';
import { loadExamples } from '../src/examples.js';

const folder = mkdtempSync(join(tmpdir(), 'webhooks-'));
afterAll(() => rmSync(folder, { recursive: true }));

const push = loadExamples().find(({ name, text }) => name === 'push' && JSON.parse(text).commits.length > 0).text;
const SUMMARY = `push          refs/heads/master created by Codertocat
  commits     1
  head        6113728 Initial commit
  pushed      2019-05-15 15:20 UTC
  repository  Codertocat/Hello-World`;

function saved(content) {
  const file = join(folder, 'payload.json');
  writeFileSync(file, content);
  return file;
}

describe('without a file', () => {
  it('reports the counts, the summaries and the damage', () => {
    const { ok, text } = bindExamples();
    expect(ok).toBe(true);
    expect(text).toContain('issues        50 bound, 50 write back and reread equal');
    expect(text).toContain('pull_request  46 bound, 46 write back and reread equal');
    expect(text).toContain('push          14 bound, 14 write back and reread equal');
    expect(text).toMatch(/^IssueTransferEvent +1$/m);
    expect(text).toContain(SUMMARY);
    expect(text.match(/(?<=^- At )\S+/gm).sort()).toEqual([
      '/issue/created_at',
      '/issue/number',
      '/issue/state',
      '/repository/html_url',
      '/sender/login',
    ]);
  });
});

describe('with a file', () => {
  it.each(['utf8', 'utf16le'])('summarizes it, in %s with a byte-order mark', (encoding) => {
    expect(bindFile(saved(Buffer.from(`\ufeff${push}`, encoding)))).toEqual({ ok: true, text: SUMMARY });
  });

  it.each([
    ['nothing', '', 'found the end of the input'],
    ['malformed JSON', '{\n  "ref": oops', 'line 2, column 10'],
    ['invalid bytes', Buffer.from('{"ref":"café"}', 'latin1'), 'not valid UTF-8'],
    ['another event', '{"action":"created","issue":{},"comment":{}}', 'not the payload of an issues'],
    ['a list', '[]', 'not the payload of an issues'],
    ['null', 'null', 'not the payload of an issues'],
    ['a payload that does not fit', push.replace(/"forced": ?false/, '"forced":"no"'), 'At /forced'],
    ['endless nesting', '['.repeat(1000), 'deeper than 500 levels'],
  ])('says what is wrong with %s', (_what, content, reason) => {
    expect(bindFile(saved(content))).toEqual({ ok: false, text: expect.stringContaining(reason) });
  });

  it('says that a folder is no file', () => {
    expect(bindFile(folder)).toEqual({ ok: false, text: `${folder}: this is a folder, not a file` });
  });
});

describe('as a process', () => {
  const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
  const tsx = [fromRoot('node_modules/tsx/dist/cli.mjs'), '--tsconfig', fromRoot('tsconfig.json')];
  const run = (file) =>
    spawnSync(process.execPath, [...tsx, fromRoot('apps/webhooks/src/main.ts'), file], {
      cwd: folder,
      encoding: 'utf8',
    });

  it('finds a file in the current folder', () => {
    saved(push);
    expect(run('payload.json')).toMatchObject({ status: 0, stdout: `${SUMMARY}\n` });
  });

  it('ends with code 1 and no stack trace when it fails', () => {
    const { status, stdout, stderr } = run('absent.json');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('absent.json: there is no such file\n');
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
