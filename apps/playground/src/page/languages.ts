import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tagHighlighter, tags } from '@lezer/highlight';
import { WHOLE_FIELDS } from './wrapping.js';

/** A language in which the first pattern that matches names the token. */
function byPatterns(patterns: readonly (readonly [RegExp, string | null])[]): Extension {
  return StreamLanguage.define({
    token(stream) {
      const found = patterns.find(([pattern]) => stream.match(pattern));
      if (!found) stream.next();
      return found?.[1] ?? null;
    },
  });
}

export const LANGUAGES = {
  model: javascript({ typescript: true }),
  json: json(),
  xml: xml(),
  yaml: byPatterns([
    [/^(?:\s+|-(?=\s|$)|[:,[\]{}])/, null],
    [/^#.*/, 'comment'],
    [/^(?:---|\.\.\.|[|>][\d+-]*|[&*!][^\s,[\]{}]*)(?=[\s,\]}]|$)/, 'keyword'],
    [/^(?:"(?:\\.|[^"\\])*"|'(?:''|[^'])*'|[^\s"'][^:#,]*)(?=:(?:\s|$))/, 'propertyName'],
    [/^(?:[+-]?\.?\d[\w.+-]*|true|false|null|~)(?=\s*(?:[#,\]}]|$))/, 'number'],
    [/^(?:"(?:\\.|[^"\\])*"|'(?:''|[^'])*'|(?:(?! #)[^,\]}])+)/, 'string'],
  ]),
  csv: byPatterns([
    [/^[+-]?\d[\d.]*(?=[,;\t|]|$)/, 'number'],
    [/^(?:"(?:""|[^"])*"|[^,;\t|]+)/, 'string'],
  ]),
  query: [
    WHOLE_FIELDS,
    byPatterns([
      [/^[^&=?]+(?==)/, 'propertyName'],
      [/^[^&=?][^&]*/, 'string'],
    ]),
  ],
  instance: byPatterns([
    [/^"(?:\\.|[^"\\])*"/, 'string'],
    [/^(?:<ref \*\d+>|\[(?:Circular|Same) \*\d+\]|get(?= ))/, 'keyword'],
    [/^(?:-?\d[\w.:+-]*|(?:true|false|null|undefined)\b(?!:))/, 'number'],
    [/^[\p{ID_Continue}$]+(?=:)/u, 'propertyName'],
    [/^[\p{ID_Continue}$]+/u, 'className'],
  ]),
} satisfies Record<string, Extension>;

export type Language = keyof typeof LANGUAGES;

/** The colours are in the style sheet, where they follow the system's light or dark scheme. */
export const HIGHLIGHTING: Extension = syntaxHighlighting(
  tagHighlighter([
    { tag: [tags.keyword, tags.meta], class: 'tok-keyword' },
    { tag: [tags.string, tags.attributeValue], class: 'tok-string' },
    { tag: [tags.number, tags.bool, tags.null, tags.character], class: 'tok-literal' },
    { tag: [tags.propertyName, tags.tagName], class: 'tok-name' },
    { tag: [tags.typeName, tags.className, tags.attributeName, tags.function(tags.variableName)], class: 'tok-type' },
    { tag: tags.comment, class: 'tok-comment' },
  ]),
);
