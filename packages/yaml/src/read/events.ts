import { type Event, parseEvents, YAMLException } from 'js-yaml';
import type { SourceText } from './source-text.js';

/** js-yaml also counts as levels the scalar at the bottom, and its try at taking a value for a key. */
const DEPTH_MARGIN = 3;

/** Those of js-yaml's reasons that go on to quote the input, up to where they do. */
const QUOTING =
  /^(tag name cannot contain such characters|undeclared tag handle|there is a previously declared suffix)/;

/** How many characters from an error its cause is looked for. */
const NEARBY = 200;

/** What would mend the mistakes that are commonest in files that people write, where the reason does not say it. */
function hintFor(reason: string, text: string, offset: number): string | undefined {
  const character = text[offset] ?? '';
  // Text that is pasted from a web page may have one, and the parser notices only a line or so later.
  if (/(?:[:-]|\n *)\xa0/.test(text.slice(Math.max(0, offset - NEARBY), offset + NEARBY))) {
    return 'there is a no-break space (U+00A0) nearby, which YAML does not take for a space';
  }
  if (character === ':' && /^bad indentation|^end of the stream/.test(reason)) {
    return 'check the indentation, and put text that has ": " in quotes';
  }
  if (character === '{' && text[offset - 1] === '$') return 'inside […] and {…}, a placeholder needs quotes';
  if (reason === 'deficient indentation') return 'a quote or a bracket on an earlier line may not be closed';
  if (/escape|hexadecimal/.test(reason)) return 'a backslash starts an escape in double quotes, but not in single ones';
  return /[@`%]/.test(character) ? 'text that starts with @, ` or % needs quotes' : undefined;
}

/** Parses text into js-yaml's events. Its exceptions are not passed on, even as a cause: they hold the input. */
export function eventsOf(source: SourceText): Event[] {
  try {
    return parseEvents(source.text, { maxDepth: source.settings.limits.maxDepth + DEPTH_MARGIN });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = error.mark?.position ?? 0;
    if (error.reason.startsWith('nesting exceeded')) throw source.tooDeep(offset);
    const reason = QUOTING.exec(error.reason)?.[0] ?? error.reason;
    throw source.malformed(`Malformed YAML: ${reason}`, offset, hintFor(reason, source.text, offset));
  }
}
