import { LimitError } from '@mapwright/core';
import type { Document, Settings } from '@mapwright/core/extension';
import { adopt } from './adopt.js';
import { FieldTree, tooDeep } from './field-tree.js';
import type { ParsedNode } from './node.js';

const isField = (value: unknown): boolean => typeof value === 'string' || value instanceof Blob;

/** A browser sends a file input that was left alone as an empty file with no name. */
const isNoFile = (value: unknown): boolean => value instanceof Blob && value.size === 0 && !(value as File).name;

/** Whether it is a `URLSearchParams` or a `FormData`, of any realm or library. */
export function isFieldList(input: unknown): input is Iterable<[string, unknown]> {
  return typeof (input as FormData | undefined)?.getAll === 'function' && Symbol.iterator in (input as object);
}

/** Some query parsers give their results a prototype of their own, but no class. */
export function isRecord(input: unknown): input is Readonly<Record<string, unknown>> {
  if (Object.prototype.toString.call(input) !== '[object Object]') return false;
  const prototype = Object.getPrototypeOf(input);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isFlatRecord(input: unknown): boolean {
  const isFlat = (value: unknown): boolean =>
    value === undefined || (Array.isArray(value) ? value.every(isField) : isField(value));
  return isRecord(input) && Object.values(input).every(isFlat);
}

/** Reads fields whose escapes are decoded already. An array of strings stands for a repeated key. */
export function parseFields(fields: Iterable<[string, unknown]>, settings: Settings): Document<ParsedNode> {
  const { maxDepth, maxDocumentLength } = settings.limits;
  const tree = new FieldTree(settings);
  let length = 0;
  const visit = (value: unknown, depth: number): void => {
    length += typeof value === 'string' ? value.length || 1 : 1;
    if (length > maxDocumentLength) {
      throw new LimitError('maxDocumentLength', `The fields are longer than ${maxDocumentLength}`);
    }
    if (depth > maxDepth) throw tooDeep(settings);
  };

  for (const [key, given] of fields) {
    const isRepeated = Array.isArray(given) && given.length > 0 && given.every(isField);
    const steps = tree.stepsOf(key);
    for (const value of isRepeated ? given : [given]) {
      if (value === undefined || isNoFile(value)) continue;
      visit(key, 0);
      tree.add(steps, adopt(value, visit, steps.length));
    }
  }
  return { root: tree.finish() };
}
