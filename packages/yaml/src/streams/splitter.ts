import { LimitError, MappingError } from '@mapwright/core';
import { type Piece, pointerKeys, type Settings, type Splitter, toIssue } from '@mapwright/core/extension';
import { plainNode } from '../read/core-schema.js';
import type { ParsedNode } from '../read/node.js';
import { documentOf, onlyDocument } from '../read/parse.js';
import { SourceText } from '../read/source-text.js';
import { DocumentScanner, type DocumentText } from './document-scanner.js';
import { hasItems } from './joiner.js';

function compose({ text, firstLine }: DocumentText, settings: Settings): [ParsedNode, SourceText] {
  if (text === undefined) {
    const message = `A document is longer than ${settings.limits.maxDocumentLength} characters`;
    throw new LimitError('maxDocumentLength', message, { line: firstLine, column: 1 });
  }
  const source = new SourceText(text, settings, firstLine);
  return [onlyDocument(source) ?? plainNode('', 0), source];
}

function isMalformed(document: DocumentText, settings: Settings): boolean {
  try {
    compose(document, settings);
    return false;
  } catch {
    return true;
  }
}

function* wholeDocument(document: DocumentText, settings: Settings): Generator<Piece<ParsedNode>, undefined> {
  yield { parse: (depth) => documentOf(...compose(document, settings), depth), unfinished: document.unfinished };
}

/** The items of the sequence that `at` leads to. The document is parsed whole, since an alias may refer to any part. */
function* itemsOf(document: DocumentText, settings: Settings): Generator<Piece<ParsedNode>, undefined> {
  const [root, source] = compose(document, settings);
  const path = pointerKeys(settings.at ?? '');
  const refusal = (code: string, text: string, { offset }: ParsedNode): MappingError =>
    new MappingError([toIssue({ code, text, path }, source.position(offset))]);
  let node = root;
  for (const key of path) {
    const child = node.members?.get(key) ?? (/^(0|[1-9]\d*)$/.test(key) ? node.items?.[Number(key)] : undefined);
    if (!child) throw refusal('missing', 'the input has nothing there', node);
    node = child;
  }
  if (!node.items) throw refusal('wrong-type', 'expected an array of records, found another kind of value', node);
  for (const item of node.items) yield { parse: (depth) => documentOf(item, source, depth) };
}

export function splitRecords(settings: Settings, _root: unknown, lines: boolean | undefined): Splitter<ParsedNode> {
  const scanner = new DocumentScanner(settings.limits.maxDocumentLength);
  const recordsOf = hasItems(settings, lines) ? itemsOf : wholeDocument;
  function* pieces(documents: Iterable<DocumentText>): Generator<Piece<ParsedNode>, undefined> {
    for (const document of documents) {
      if (!document.isEmpty || isMalformed(document, settings)) yield* recordsOf(document, settings);
    }
  }
  return {
    push: (text) => pieces(scanner.push(text)),
    end: () => pieces(scanner.end()),
    position: () => scanner.position(),
    // A mistake in a document that holds records is found before any of them is read.
    outside: recordsOf === itemsOf,
  };
}
