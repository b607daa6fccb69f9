import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const UNWRITTEN = new Set(['node_modules', 'dist', 'coverage', '.git', '.turbo']);

function pagesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return UNWRITTEN.has(entry.name) ? [] : pagesIn(path);
    return entry.name.endsWith('.md') ? [path] : [];
  });
}

const withoutBlocks = (text: string) => text.replace(/^ *(`{3,}).*\r?\n[\s\S]*?^ *\1\r?$/gm, '');

/** The targets of inline links, images and link definitions, other than those with a scheme or a host. */
function linksIn(text: string): string[] {
  const prose = withoutBlocks(text).replace(/(`+)[^`]+\1/g, '');
  return [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)/gm)]
    .map(([, inline, defined]) => inline ?? defined)
    .filter((target) => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target));
}

/** The anchors that GitHub gives a page's headings. It numbers those that repeat. */
function anchorsIn(text: string): string[] {
  const slugs = [...withoutBlocks(text).matchAll(/^#+ +(.*)/gm)].map(([, heading]) =>
    heading
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

function leadsSomewhere(link: string, page: string): boolean {
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const target = path ? join(path.startsWith('/') ? root : dirname(page), path) : page;
  if (!existsSync(target)) return false;
  return !anchor || !target.endsWith('.md') || anchorsIn(readFileSync(target, 'utf8')).includes(anchor);
}

const pages = pagesIn(root).map((page) => relative(root, page));

describe('checking links', () => {
  it('takes relative links, and leaves code and URLs', () => {
    const text = ['[`a`](a.md#x) `[b](b.md)` [c](https://example.org)', '```', '[d](d.md)', '```', '[e]: e.md'];
    expect(linksIn(text.join('\n'))).toEqual(['a.md#x', 'e.md']);
  });

  it('spells anchors as GitHub does', () => {
    const text = ['# `@JsonNulls`, and more', '## Limits', '```sh', '# a comment', '```', '### Limits'];
    expect(anchorsIn(text.join('\n'))).toEqual(['jsonnulls-and-more', 'limits', 'limits-1']);
  });

  it('notices a missing file or heading', () => {
    const links = ['types.md#enums', '#enums', 'none.md', 'types.md#none'];
    expect(links.map((link) => leadsSomewhere(link, join(root, 'docs/types.md')))).toEqual([true, true, false, false]);
  });

  it('finds the manual', () => {
    expect(pages).toContain(join('docs', 'types.md'));
  });
});

it.each(pages)('every relative link in %s leads somewhere', (name) => {
  const page = join(root, name);
  expect(linksIn(readFileSync(page, 'utf8')).filter((link) => !leadsSomewhere(link, page))).toEqual([]);
});
