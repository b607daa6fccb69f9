// A stream is read one record at a time. The tag scanner finds where each record starts and ends, without parsing it.
// Each record is then parsed as a small document, and all that lies between records goes to the envelope, which checks
// it and keeps its namespaces. The walk is a generator that pauses whenever it needs the next chunk.

import { type IssueCode, LimitError, MapperError, MappingError, ParseError, type Position } from '@mapwright/core';
import { type Document, type Piece, type Rule, type Settings, type Splitter, toIssue } from '@mapwright/core/extension';
import { xmlOptions } from '../options.js';
import { localName } from '../plan/names.js';
import type { ParsedNode } from '../read/node.js';
import { parseText } from '../read/parse.js';
import { RootNames, requiredRoot } from '../read/root-names.js';
import { TreeBuilder } from '../read/tree-builder.js';
import { Envelope } from './envelope.js';
import { RecordDetector } from './record-detector.js';
import { routeOf, type Step } from './route.js';
import { type Segment, TagScanner } from './tag-scanner.js';

/** A walk yields records, and `undefined` when it needs more text. */
type Walk<Result = void> = Generator<Piece<ParsedNode> | undefined, Result>;

/** Cuts a stream into elements: those at `at`, the children of its root, or siblings that have no root. */
export class XmlSplitter implements Splitter<ParsedNode> {
  outside = true;
  private readonly tags: TagScanner;
  private readonly envelope: Envelope;
  private readonly walk: Walk;
  /** One serves all records, until a malformed one spoils it. */
  private builder: TreeBuilder | undefined = undefined;
  private ended = false;
  /** What `checkRoot` asks of each record, and the keys that lead to the records. */
  private required: RootNames | undefined = undefined;
  private around: readonly string[] = [];
  private count = 0;

  constructor(
    private readonly settings: Settings,
    private readonly rule: Rule,
    lines: boolean | undefined,
  ) {
    this.tags = new TagScanner(settings.limits.maxDocumentLength);
    this.envelope = new Envelope(settings);
    this.walk = this.stream(lines ?? (settings.at ? false : undefined));
  }

  push(text: string): Iterable<Piece<ParsedNode>> {
    this.tags.push(text);
    return this.pieces();
  }

  end(): Iterable<Piece<ParsedNode>> {
    this.ended = true;
    return this.pieces();
  }

  position(): Position {
    return this.tags.end;
  }

  private *pieces(): Iterable<Piece<ParsedNode>> {
    for (let piece = this.walk.next().value; piece; piece = this.walk.next().value) yield piece;
  }

  private textOf({ text, origin }: Segment, what = 'A tag or text outside the records'): string {
    if (text !== undefined) return text;
    const { maxDocumentLength } = this.settings.limits;
    throw new LimitError('maxDocumentLength', `${what} is longer than ${maxDocumentLength}`, origin());
  }

  private parse(segment: Segment, depth: number, suffix: string): Document<ParsedNode> {
    const text = this.textOf(segment, 'The record');
    const builder = this.builder ?? new TreeBuilder(this.settings.limits.maxDepth, this.envelope.builder);
    this.builder = undefined;
    const document = parseText(text + suffix, builder, segment.origin, depth);
    this.builder = builder;
    return document;
  }

  private piece(segment: Segment): Piece<ParsedNode> {
    const index = this.count++;
    return {
      parse: (depth) => {
        // Appending a space copies the text. Otherwise each string that the caller keeps would be a slice that retains
        // a whole chunk.
        const document = this.parse(segment, depth, ' ');
        this.required?.checkDocument(document, [...this.around, index]);
        return document;
      },
    };
  }

  private failAtPointer(code: IssueCode, text: string, position?: Position): never {
    const path = this.settings.at?.split('/').slice(1) ?? [];
    throw new MappingError([toIssue({ code, text, path }, position)]);
  }

  private failTruncated(what: string): never {
    throw new ParseError(`The stream ends inside ${what}`, this.position());
  }

  /** Goes on with a scan outside the records that has run out of text. False if the stream ends first. */
  private *resume(scan: () => boolean): Walk<boolean> {
    do {
      if (this.tags.isTooLong) this.textOf(this.tags.segment());
      if (this.ended) return false;
      yield;
    } while (!scan());
    return true;
  }

  /** Waits for the next tag. False if the stream ends in its place. */
  private *nextTag(): Walk<boolean> {
    if (yield* this.resume(() => this.tags.seek())) return true;
    return this.tags.isInMarkup ? this.failTruncated('a tag or a comment') : false;
  }

  private *passTag(required?: RootNames): Walk {
    const { tags } = this;
    if (!tags.passTag() && !(yield* this.resume(() => tags.passTag()))) this.failTruncated('a tag');
    const segment = tags.take();
    const element = this.envelope.tag(this.textOf(segment), segment.origin);
    if (element) required?.check(element, [], segment.origin);
  }

  /** Checks what stands before the tag that has been found. Returns where its text is, if it has any. */
  private passGap(): (() => Position) | undefined {
    const segment = this.tags.take();
    return this.envelope.gap(this.textOf(segment), segment.origin);
  }

  /** Waits for the rest of a record. One that is too long is reported as soon as that shows, since it may never end. */
  private *finishRecord(): Walk {
    const { tags } = this;
    let reported = false;
    this.outside = false;
    do {
      if (tags.isTooLong && !reported) {
        reported = true;
        yield this.piece(tags.segment());
      }
      if (this.ended) this.failAtEnd();
      yield;
    } while (!tags.passElement());
    this.outside = true;
    const segment = tags.take();
    if (!reported) yield this.piece(segment);
  }

  /** To the scanner, a missing quote or end tag looks like a truncated stream. The parser can tell which it was. */
  private failAtEnd(): never {
    this.tags.passRest();
    const segment = this.tags.take();
    try {
      this.parse(segment, 0, '');
    } catch (error) {
      if (error instanceof ParseError && !error.message.startsWith('Expected an element')) throw error;
    }
    this.failTruncated('a record');
  }

  private *stream(lines: boolean | undefined): Walk {
    const { tags } = this;
    const found = tags.seek() || (yield* this.nextTag());
    const isEmpty = !found && tags.segment().text?.trim() === '';
    this.passGap();
    if (lines ?? (isEmpty || (found && !tags.isEnd && (yield* this.startsWithRecord())))) yield* this.siblings();
    else yield* this.document(lines === undefined);
  }

  /** Looks ahead no further than where the first record ends, whichever element that is. */
  private *startsWithRecord(): Walk<boolean> {
    const { tags } = this;
    const { name } = tags;
    const detector = new RecordDetector(this.rule);
    if (detector.isName(name)) return true;

    let isRecord = false;
    let whole = yield* this.lookAhead(() => tags.passTag());
    let hasChild = false;
    if (whole && !tags.isEmpty) {
      whole = yield* this.lookAhead(() => tags.seek());
      hasChild = !tags.isEnd;
      whole &&= yield* this.lookAhead(() => (hasChild ? tags.passElement() : tags.passTag()));
    }
    try {
      isRecord = whole && detector.isRecord(this.parse(tags.segment(), 0, hasChild ? `</${name}>` : '').root);
    } catch (error) {
      // It is reported when the element is read.
      if (!(error instanceof MapperError)) throw error;
    }
    // An element with no children is a record, and not an empty root, if another element follows it.
    if (whole && !isRecord && !hasChild) isRecord = (yield* this.lookAhead(() => tags.seek())) && !tags.isEnd;
    tags.rewind();
    return isRecord;
  }

  private *lookAhead(scan: () => boolean): Walk<boolean> {
    for (; !scan(); yield) if (this.ended || this.tags.isTooLong) return false;
    return true;
  }

  private *siblings(): Walk {
    const { tags, envelope } = this;
    const position = (): Position => tags.segment().origin();
    this.required = requiredRoot(this.rule, this.settings);
    // It takes the version of XML from the prolog, which the frame is about to forget.
    this.builder ??= new TreeBuilder(this.settings.limits.maxDepth, envelope.builder);
    for (let found = true; found; ) {
      found = tags.seek() || (yield* this.nextTag());
      const segment = tags.take();
      // Whole documents may follow each other, so a declaration counts as any other instruction.
      const gap = this.textOf(segment);
      if (/<\?xml\s/.test(gap)) envelope.dtd.reset();
      if (gap !== '') envelope.gap(gap.includes('<?xml') ? gap.replace(/<\?xml(?=\s)/g, '<?xm_') : gap, segment.origin);
      envelope.end(position, false);
      if (!found) return;
      if (tags.isEnd) throw new ParseError('An end tag with no start tag', position());
      if (tags.passElement()) yield this.piece(tags.take());
      else yield* this.finishRecord();
    }
  }

  private *document(guessed: boolean): Walk {
    const { tags } = this;
    const { settings } = this;
    const route = routeOf(settings.at);
    if (xmlOptions(settings).checkRoot && route.at(-1)?.name === undefined) {
      const names = new RootNames(this.rule, settings);
      // Inside a root, a class's own name says nothing of its records.
      if (names.isStated) this.required = names;
      this.around = settings.at?.split('/').slice(1) ?? [];
    }
    /** How many elements of its step's name each open one on the route has had. */
    const counts: number[] = [];
    let [depth, hasRoot, found] = [0, false, false];
    for (;;) {
      const more = tags.seek() || (yield* this.nextTag());
      const step = depth === counts.length ? route[depth - 1] : undefined;
      const text = this.passGap();
      if (text && step && step.name === undefined)
        this.failAtPointer('wrong-type', 'expected records, found text', text());
      if (!more) break;
      if (hasRoot && depth === 0 && guessed && !tags.isEnd) {
        throw new ParseError(
          'A second root element',
          tags.segment().origin(),
          'lines: true would read each as a record',
        );
      }

      const isOnRoute = !tags.isEnd && (depth === 0 || (step !== undefined && this.matchesStep(step, counts)));
      if (isOnRoute && depth === route.length) {
        if (tags.passElement()) yield this.piece(tags.take());
        else yield* this.finishRecord();
        continue;
      }
      yield* this.passTag(hasRoot ? undefined : requiredRoot(undefined, settings));
      hasRoot = true;
      found ||= isOnRoute && depth === route.length - 1;
      if (tags.isEnd) counts.length = Math.min(counts.length, --depth);
      else if (!tags.isEmpty) {
        depth++;
        if (isOnRoute) counts.push(0);
      }
    }
    this.envelope.end(() => this.position(), true);
    if (!found) this.failAtPointer('missing', 'the input has nothing there');
  }

  /** Whether the start tag that has been found is one that `step` means. */
  private matchesStep({ name, index }: Step, counts: number[]): boolean {
    const found = this.tags.name;
    if (name !== undefined && found !== name && localName(found) !== name) return false;
    return index === undefined || index === (counts[counts.length - 1] as number)++;
  }
}
