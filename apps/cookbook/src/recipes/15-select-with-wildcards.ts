// Write all there is about a node's children, but no entityId, however deep it stands.

import assert from 'node:assert/strict';
import { ObjectMapper } from '@mapwright/core';

class Category {
  constructor(
    readonly entityId: number,
    readonly name: string,
    readonly children: Category[] = [],
  ) {}
}

const root = new Category(1, 'All', [new Category(2, 'Tools', [new Category(3, 'Saws')])]);
const json = new ObjectMapper().writeValueAsString(root, { only: ['children.*'], except: ['**.entityId'] });

assert.equal(json, '{"children":[{"name":"Tools","children":[{"name":"Saws","children":[]}]}]}');
console.log(json);
