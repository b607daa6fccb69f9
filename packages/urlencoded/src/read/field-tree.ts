// Flat fields such as `a[b][]=x` become a tree in two passes. Each field first follows its key's steps through mutable
// branches. Once all are in, each branch becomes a node: a scalar, a list if its key is repeated or its names are the
// indexes from 0, or else an object.

import { LimitError, type Position } from '@mapwright/core';
import type { Settings } from '@mapwright/core/extension';
import { APPEND, areAllIndexes, type Step, splitKey } from '../keys.js';
import { urlEncodedOptions } from '../options.js';
import { emptyNode, isBlank, type ParsedNode } from './node.js';

/** All that the fields so far have put under one key. */
class Branch {
  /** What the key itself was given, and what `[]` has added. */
  values: (ParsedNode | Branch)[] | undefined = undefined;
  appended = false;
  members: Map<string, Branch> | undefined = undefined;

  constructor(readonly offset: number | undefined) {}

  add<T extends ParsedNode | Branch>(value: T): T {
    if (this.values) this.values.push(value);
    else this.values = [value];
    return value;
  }

  member(name: string, offset: number | undefined): Branch {
    this.members ??= new Map();
    if (!this.members.has(name)) this.members.set(name, new Branch(offset));
    return this.members.get(name) as Branch;
  }
}

/** As in Rack, `a[][x]` goes on with the list's last object until that has an `x` already. */
function continuesItem(item: ParsedNode | Branch | undefined, steps: readonly Step[], from: number): item is Branch {
  if (!(item instanceof Branch) || steps[from] === APPEND) return false;
  let branch: Branch | undefined = item;
  for (let index = from; branch && index < steps.length; index++) {
    const step = steps[index] as Step;
    if (step === APPEND) return true;
    branch = branch.members?.get(step);
  }
  return branch === undefined;
}

function namedNode(branches: ReadonlyMap<string, Branch>, offset: number | undefined): ParsedNode {
  const members = new Map<string, ParsedNode>();
  for (const [name, branch] of branches) members.set(name, toNode(branch));
  const names = [...members.keys()];
  return areAllIndexes(names)
    ? { kind: 'list', offset, members, items: names.map((_, index) => members.get(String(index)) as ParsedNode) }
    : { kind: 'object', offset, members };
}

function toNode({ values, appended, members, offset }: Branch): ParsedNode {
  if (!values) return members ? namedNode(members, offset) : emptyNode('object', offset);
  if (members) {
    const conflict = appended ? 'both with [] and with names or indexes' : 'both for a value and for an object';
    return { kind: 'other', offset, conflict };
  }
  const items = values.map((value) => (value instanceof Branch ? toNode(value) : value));
  const only = items.length === 1 ? items[0] : undefined;
  if (only && !appended) return only;
  if (only && isBlank(only)) return emptyNode(only.kind === 'null' ? 'object' : 'list', offset);
  return { kind: 'list', offset, items };
}

export function tooDeep({ limits }: Settings, position?: Position): LimitError {
  return new LimitError('maxDepth', `Nesting goes deeper than ${limits.maxDepth} levels`, position);
}

/** Nests fields by their keys. Names are only ever the keys of a `Map`, and an index allocates nothing. */
export class FieldTree {
  private readonly root: Branch;
  private readonly nesting: 'brackets' | 'dots';

  /** `text` is given if the fields come from text, with the offset of the first. */
  constructor(
    private readonly settings: Settings,
    private readonly text?: { readonly start: number; positionOf(offset: number): Position },
  ) {
    this.root = new Branch(text?.start);
    this.nesting = urlEncodedOptions(settings).nesting;
  }

  /** The steps in a key, within `limits.maxDepth`. */
  stepsOf(key: string, offset = 0): readonly Step[] {
    const steps = splitKey(key, this.nesting);
    if (steps.length > this.settings.limits.maxDepth) throw tooDeep(this.settings, this.text?.positionOf(offset));
    return steps;
  }

  /** `offset` is the key's. */
  add(steps: readonly Step[], value: ParsedNode, offset?: number): void {
    let branch = this.root;
    for (const [index, step] of steps.entries()) {
      if (step !== APPEND) {
        branch = branch.member(step, offset);
        continue;
      }
      branch.appended = true;
      if (index === steps.length - 1) break;
      const last = branch.values?.at(-1);
      branch = continuesItem(last, steps, index + 1) ? last : branch.add(new Branch(offset));
    }
    branch.add(value);
  }

  finish(): ParsedNode {
    return toNode(this.root);
  }
}
