import {
  COLLECTION_STYLE,
  type DocumentEvent,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { yamlOptions } from '../options.js';
import { Anchors } from './anchors.js';
import { plainNode } from './core-schema.js';
import { eventsOf } from './events.js';
import { applyMerges, type Merge, mergedMappings } from './merge-keys.js';
import { listNode, mappingNode, type ParsedNode, stringNode } from './node.js';
import type { SourceText } from './source-text.js';
import { applyCollectionTag, parseTag, standardScalar, type Tag, taggedNode, tagHandles } from './tags.js';

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

/** The nodes of a mapping's own keys, by their names. */
type Keys = Map<string, ParsedNode>;

/** What js-yaml gives as the offset of something that is not in the text. */
const ABSENT = -1;

const BYTE_ORDER_MARK = 0xfeff;

/** A `%TAG` directive's prefix is part of every tag that uses its handle, so a long one would multiply the text. */
const MAX_TAG_LENGTH = 1024;

/** Builds the nodes of one document from its events, and checks what the parser does not: keys, aliases and tags. */
class Composer {
  private readonly anchors: Anchors;
  private handles: ReadonlyMap<string, string> | undefined;
  /** How far into the text the events so far reach. An empty value has no offset of its own, and is found from here. */
  private reached = 0;

  /** `next` is the index of the event after `start`. */
  constructor(
    private readonly source: SourceText,
    private readonly events: readonly Event[],
    private readonly start: DocumentEvent,
    public next: number,
  ) {
    this.anchors = new Anchors(source);
  }

  /** Composes the next node, inside `depth` collections. If nothing is written for it, it stands at `emptyAt`. */
  node(depth: number, emptyAt: number): ParsedNode {
    const event = this.events[this.next++] as Event;
    const { text } = this.source;
    if (event.type === EVENT_ID.ALIAS) {
      this.reached = event.anchorEnd;
      return this.anchors.resolve(text.slice(event.anchorStart, event.anchorEnd), event.anchorStart - 1);
    }
    const own = event as NodeEvent;
    if (own.anchorStart === ABSENT) return this.content(own, depth, emptyAt);
    const name = text.slice(own.anchorStart, own.anchorEnd);
    return this.anchors.define(name, () => this.content(own, depth, own.anchorStart - 1));
  }

  private content(event: NodeEvent, depth: number, emptyAt: number): ParsedNode {
    if (event.tagStart !== ABSENT) return this.tagged(event, depth);
    return event.type === EVENT_ID.SCALAR ? this.scalar(event, emptyAt) : this.collection(event, depth);
  }

  private tagOf({ tagStart, tagEnd }: NodeEvent): Tag {
    const { source } = this;
    this.handles ??= tagHandles(this.start.directives);
    const tag = parseTag(source.text.slice(tagStart, tagEnd), this.handles);
    if (tag.name.length <= MAX_TAG_LENGTH) return tag;
    throw source.malformed(`A tag is longer than ${MAX_TAG_LENGTH} characters`, tagStart);
  }

  private tagged(event: NodeEvent, depth: number): ParsedNode {
    const { source } = this;
    const offset = event.tagStart;
    const { name, isStandard } = this.tagOf(event);
    const keys: Keys = new Map();
    const node = event.type === EVENT_ID.SCALAR ? this.scalar(event, offset) : this.collection(event, depth, keys);
    if (!isStandard) return taggedNode(name, node, offset, yamlOptions(source.settings).unknownTags === 'ignore');
    const result =
      event.type === EVENT_ID.SCALAR
        ? standardScalar(name, node.plain ?? (node.value as string), offset, source.numberLimit)
        : applyCollectionTag(name, node, [...keys.values()]) && node;
    if (result) return result;
    throw source.malformed(`The value does not suit its tag !!${name}`, offset);
  }

  private scalar(event: ScalarEvent, emptyAt: number): ParsedNode {
    const { valueStart, style } = event;
    const text = valueStart === ABSENT ? '' : getScalarValue(this.source.text, event);
    this.anchors.count(text.length);
    if (valueStart === ABSENT) return plainNode(text, emptyAt);
    this.reached = event.valueEnd;
    if (style === SCALAR_STYLE.PLAIN) {
      // The parser lets it pass, and the key that it starts would be an unknown property that looks like a known one.
      if (text.charCodeAt(0) === BYTE_ORDER_MARK) {
        const hint = 'remove the invisible U+FEFF, which comes from joining files';
        throw this.source.malformed('A byte-order mark stands inside a document', valueStart, hint);
      }
      return plainNode(text, valueStart, this.source.numberLimit);
    }
    const isQuoted = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED;
    return stringNode(text, isQuoted ? valueStart - 1 : valueStart);
  }

  /** `keys` collects a mapping's keys, for a tag that may need them. */
  private collection(event: SequenceEvent | MappingEvent, depth: number, keys?: Keys): ParsedNode {
    this.anchors.count(0);
    this.reached = event.start;
    const node = event.type === EVENT_ID.SEQUENCE ? this.sequence(event, depth) : this.mapping(event, depth, keys);
    // The height takes in what aliases bring, which the parser's own count does not see.
    if (depth + node.height > this.source.settings.limits.maxDepth) throw this.source.tooDeep(event.start);
    return node;
  }

  private closes(): boolean {
    if (this.events[this.next]?.type !== EVENT_ID.POP) return false;
    this.next++;
    return true;
  }

  private sequence({ start, style }: SequenceEvent, depth: number): ParsedNode {
    const items: ParsedNode[] = [];
    let height = 0;
    while (!this.closes()) {
      const isBare = style === COLLECTION_STYLE.BLOCK && (this.events[this.next] as ScalarEvent).valueStart === ABSENT;
      const item = this.node(depth + 1, isBare ? this.nextDash() : start);
      height = Math.max(height, item.height);
      items.push(item);
    }
    const node = listNode(items, start);
    node.height = height + 1;
    return node;
  }

  /** Where the next item of a block sequence starts. */
  private nextDash(): number {
    const dash = /#.*|-(?=\s|$)/g;
    dash.lastIndex = this.reached;
    let match = dash.exec(this.source.text);
    while (match && match[0] !== '-') match = dash.exec(this.source.text);
    if (match) this.reached = match.index + 1;
    return match?.index ?? this.reached;
  }

  private mapping({ start }: MappingEvent, depth: number, keys: Keys | undefined): ParsedNode {
    const { source } = this;
    const members = new Map<string, ParsedNode>();
    let typedKeys: Map<string, ParsedNode> | undefined;
    let merges: Merge[] | undefined;
    let height = 0;
    while (!this.closes()) {
      const event = this.events[this.next] as NodeEvent;
      const key = this.node(depth + 1, this.reached);
      const name = key.kind === 'string' ? (key.value as string) : this.nameOf(key);
      const isMerge = name === '<<' && (key.plain !== undefined || this.hasMergeTag(event));
      if ((isMerge ? merges : members.has(name)) && source.settings.duplicateKeys !== 'last') {
        const hint = isMerge ? 'merge a list, as in <<: [*a, *b]' : "duplicateKeys: 'last' would let the last one win";
        throw source.malformed('A key is repeated', key.offset, hint);
      }
      const value = this.node(depth + 1, key.offset);
      if (isMerge) {
        const mappings = mergedMappings(key, value, source);
        for (const mapping of mappings) this.anchors.countMerged(mapping.members?.size ?? 0, key.offset);
        merges ??= [];
        merges.push({ mappings, index: members.size });
        continue;
      }
      members.set(name, value);
      keys?.set(name, key);
      if (key.kind !== 'string') typedKeys = (typedKeys ?? new Map()).set(name, key);
      height = Math.max(height, value.height);
    }
    const node = mappingNode(members, start);
    node.height = height + 1;
    if (typedKeys) node.extras = { typedKeys };
    if (merges) applyMerges(node, merges);
    return node;
  }

  private hasMergeTag(event: NodeEvent): boolean {
    const tag = event.tagStart >= 0 ? this.tagOf(event) : undefined;
    return tag?.isStandard === true && tag.name === 'merge';
  }

  /** The name for a key that is no string in the core schema: its text as typed. */
  private nameOf(key: ParsedNode): string {
    const { source } = this;
    if (key.kind === 'other') {
      throw source.malformed('A key has an unknown tag', key.offset, "unknownTags: 'ignore' would drop the tag");
    }
    if (key.kind === 'list' || key.kind === 'object') {
      const hint = 'a key must be a scalar, and text such as {{ name }} needs quotes';
      throw source.malformed(`A ${key.kind === 'list' ? 'list' : 'mapping'} stands as a key`, key.offset, hint);
    }
    if (key.plain === undefined && key.extras?.tooLong) throw key.extras.tooLong();
    return key.plain ?? String(key.value ?? '');
  }
}

/** The root of each document in a text. Each is composed only when it is asked for. */
export function* composeDocuments(source: SourceText): Generator<ParsedNode, undefined> {
  const events = eventsOf(source);
  for (let index = 0; index < events.length; ) {
    const composer = new Composer(source, events, events[index] as DocumentEvent, index + 1);
    yield composer.node(0, 0);
    index = composer.next + 1;
  }
}
