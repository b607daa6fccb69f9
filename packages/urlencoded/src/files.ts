import type { Class, Type } from '@mapwright/annotations';
import { type RuleFactory, skipping } from '@mapwright/core/extension';
import { FILE_WIRE } from './plan/shapes.js';

function fileClass({ kind, detail }: Type): Class | undefined {
  return kind === 'class' && (detail === Blob || (detail as Class).prototype instanceof Blob)
    ? (detail as Class)
    : undefined;
}

/** `File` and `Blob` as types. A `FormData` brings them in, and no text can take them out. */
export const fileRules: RuleFactory = {
  reader(type, { layout: { input }, traits }) {
    const declared = fileClass(type);
    if (!declared || traits.deserialize) return undefined;
    return {
      wire: FILE_WIRE,
      read(node, context) {
        const file = input.scalar(node);
        return file instanceof declared
          ? file
          : context.mismatch('a file', node, input, 'a form sends files only as multipart/form-data');
      },
    };
  },

  writer(type, site, planner) {
    if (!fileClass(type)) return undefined;
    const custom = planner.writer(type, skipping(site, fileRules));
    if (custom.wire.kind !== 'object') return custom;
    const hint = "access: 'write-only' would leave it out";
    return {
      wire: FILE_WIRE,
      write: (_file, context) => context.fail('wrong-type', 'a query string cannot hold a file', undefined, hint),
    };
  },
};
