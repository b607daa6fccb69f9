import { LimitError } from '@mapwright/core';
import { yamlOptions } from '../options.js';
import type { ParsedNode } from './node.js';
import type { SourceText } from './source-text.js';

/** A long text costs as much to bind or to write as several short values. */
const CHARACTERS_PER_VALUE = 16;

interface Anchor {
  /** Absent while its content is being composed. */
  node?: ParsedNode;
  /** How many values it stands for, with the aliases in it expanded. */
  size: number;
}

/**
 * The anchors of one document. No alias is ever expanded here: sizes are only added up, so a document that would
 * expand beyond the limit is refused in the time that it takes to parse.
 */
export class Anchors {
  private readonly byName = new Map<string, Anchor>();
  /** The values so far, with aliases expanded. */
  private size = 0;
  /** The part of `size` that aliases account for. */
  private expansion = 0;
  /** The entries that merge keys have copied. */
  private merged = 0;

  constructor(private readonly source: SourceText) {}

  /** Counts a value that has so many characters of its own. */
  count(length: number): void {
    this.size += 1 + Math.floor(length / CHARACTERS_PER_VALUE);
  }

  /**
   * Counts the entries that a merge key copies. Merge keys inside each other copy the same entries at each level, with
   * no alias. Copying each entry once is always allowed, and the text has more characters than entries.
   */
  countMerged(entries: number, offset: number): void {
    this.merged += entries;
    this.checkLimit('Merge keys', this.merged - this.source.text.length, offset);
  }

  /** Composes the node that an anchor names. A later anchor of the same name, even inside it, takes the name over. */
  define(name: string, compose: () => ParsedNode): ParsedNode {
    const anchor: Anchor = { size: 0 };
    const before = this.size;
    this.byName.set(name, anchor);
    anchor.node = compose();
    anchor.size = this.size - before;
    return anchor.node;
  }

  resolve(name: string, offset: number): ParsedNode {
    const { source } = this;
    const anchor = this.byName.get(name);
    if (!anchor) {
      throw source.malformed('An alias names no earlier anchor', offset, 'text that starts with * needs quotes');
    }
    if (!anchor.node) {
      const hint = '@JsonIdentityInfo lets objects refer to each other by id';
      throw source.malformed('An alias refers to a value that holds it', offset, hint);
    }
    this.size += anchor.size;
    this.expansion += anchor.size;
    this.checkLimit('Aliases', this.expansion, offset);
    return anchor.node;
  }

  private checkLimit(subject: string, values: number, offset: number): void {
    const { source } = this;
    const limit = yamlOptions(source.settings).maxAliasExpansion;
    if (values <= limit) return;
    const message = `${subject} expand to more than ${limit} values`;
    throw new LimitError('maxAliasExpansion', message, source.position(offset), 'maxAliasExpansion sets the limit');
  }
}
