import { LimitError, ParseError, type Position } from '@mapwright/core';

/** The name of the limit on what entities and attribute defaults add to a document. */
export const EXPANSION = 'entityExpansion';

/**
 * Why an entity or an attribute's default cannot be expanded. With the name of a `limit`, it becomes a `LimitError`.
 */
export class ExpansionFailure {
  constructor(
    readonly what: string,
    readonly hint: string,
    readonly limit?: string,
  ) {}
}

/**
 * Malformed input as the parser meets it, before `errorFor` words the error. Offsets count from the start of the
 * document.
 */
export class SyntaxFailure {
  /**
   * @param reason `'depth'`, or else what is malformed.
   * @param since Where the last tag or attribute before it ended.
   * @param open The names of the open elements.
   */
  constructor(
    readonly reason: string | ExpansionFailure,
    readonly offset: number,
    readonly since: number,
    readonly open: readonly string[] = [],
  ) {}
}

/** What is malformed, where in the text, and what would mend it. */
type Explanation = readonly [what: string, offset: number, hint?: string];

/** Names come from input, and must not flood a log. */
export const truncate = (name: string, most = 60): string => (name.length > most ? `${name.slice(0, most)}…` : name);

export const unknownEntity = (name: string): ExpansionFailure =>
  new ExpansionFailure(
    `The entity &${truncate(name)}; is not one of XML's five`,
    "give its text in the entities option, as in { nbsp: '\\u00a0' }; an external DTD is never read",
  );

/** Whether an entity is declared. */
type IsKnownEntity = (name: string) => boolean;

/** Comments, CDATA, instructions and the declarations of a DTD, where an ampersand does no harm. */
const INERT = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|<![A-Z](?:[^"'<>]*(?:"[^"]*"|'[^']*'))*/;
/** An ampersand that starts no reference that XML itself defines, with the entity's name if one follows. */
const AMPERSAND = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(?:([^\s&<;#"']+);)?/;
const SCAN = new RegExp(`${INERT.source}|${AMPERSAND.source}`, 'gs');

/** saxes takes all from an ampersand to the next semicolon for a name, so it notices a stray one far too late. */
export function badReference(
  text: string,
  isKnownEntity?: IsKnownEntity,
  since = 0,
  offset = text.length,
): Explanation | undefined {
  for (const { 0: match, 1: entity, index } of text.slice(since, offset).matchAll(SCAN)) {
    if (!match.startsWith('&')) continue;
    if (entity === undefined) return ['An & that starts no reference', since + index, 'write it as &amp;'];
    if (isKnownEntity?.(entity)) continue;
    const { what, hint } = unknownEntity(entity);
    return [what, since + index, hint];
  }
  return undefined;
}

/** saxes would join half a surrogate pair with whatever follows, even a `<`. */
export function refuseLoneSurrogate(text: string, start = 0): void {
  const half = text.search(/[\uD800-\uDBFF](?![\uDC00-\uDFFF])/);
  if (half >= 0) throw new SyntaxFailure('half a surrogate pair', start + half + 1, start + half);
}

function explain(failure: SyntaxFailure, text: string, isKnownEntity?: IsKnownEntity): Explanation {
  const { reason, offset, open } = failure;
  const tag = Math.max(text.lastIndexOf('<', offset - 1), 0);
  if (reason instanceof ExpansionFailure) {
    return [reason.what, text[offset - 1] === ';' ? text.lastIndexOf('&', offset - 1) : tag, reason.hint];
  }
  const reference =
    /entity|^unclosed|^unexpected end|root element|^disallowed character\.$/.test(reason) &&
    badReference(text, isKnownEntity, failure.since, offset);
  if (reference) return reference;
  if (reason.startsWith('unclosed tag')) return ['The input ends before the end tag', text.length];
  if (reason.startsWith('unexpected close tag'))
    return [`Expected the end tag of <${truncate(open.at(-1) ?? '')}>`, tag];
  if (reason.startsWith('undeclared prefix')) {
    const prefix = truncate(reason.slice(reason.indexOf(': ') + 2));
    return [`The prefix "${prefix}" is not declared`, tag, `add xmlns:${prefix}="…" to the element or one around it`];
  }
  if (reason.startsWith('empty namespace')) {
    const prefix = truncate(reason.slice(reason.indexOf(': ') + 2));
    return [`The prefix "${prefix}" is declared with an empty URI`, tag, `give a URI, or remove xmlns:${prefix}=""`];
  }
  if (reason.includes('must contain a root')) return ['Expected an element, found the end of the input', text.length];
  if (reason.includes('only one root')) return ['A second root element', tag, 'a document has only one'];
  if (reason.includes('outside of root')) {
    const start = failure.since + Math.max(text.slice(failure.since).search(/\S/), 0);
    return ['Text outside the root element', failure.since > 0 || text[start] !== '<' ? start : offset - 1];
  }
  return [`Malformed XML (${truncate(reason.replace(/\.$/, ''), 100)})`, Math.min(offset - 1, text.length)];
}

/** The error for a failure in `text`. */
export function errorFor(
  failure: SyntaxFailure,
  text: string,
  maxDepth: number,
  positionAt: (offset: number) => Position,
  isKnownEntity?: IsKnownEntity,
): ParseError | LimitError {
  if (failure.reason === 'depth') {
    const position = positionAt(text.lastIndexOf('<', failure.offset - 1));
    return new LimitError('maxDepth', `Nesting goes deeper than ${maxDepth} levels`, position);
  }
  const [what, offset, hint] = explain(failure, text, isKnownEntity);
  const path = failure.open.length > 0 ? ` in ${truncate(`/${failure.open.join('/')}`, 200)}` : '';
  const position = positionAt(Math.max(offset, 0));
  const limit = failure.reason instanceof ExpansionFailure ? failure.reason.limit : undefined;
  return limit ? new LimitError(limit, what + path, position, hint) : new ParseError(what + path, position, hint);
}
