// In JavaScript, no compiler stops a misplaced argument, which would otherwise do nothing.

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const holdsField = (type: unknown): boolean =>
  isRecord(type) && ('~field' in type || (Array.isArray(type.of) && type.of.some(holdsField)));

function fixFor(type: unknown): string | undefined {
  if (type === undefined) return 'for a class that loads later, write () => TheClass';
  if (typeof type === 'function') {
    return 'decorator' in type && !('prototype' in type) ? 'a decorator goes in field(type, decorator)' : undefined;
  }
  if (Array.isArray(type)) return 'for a list, write t.array(Item)';
  if (!isRecord(type)) return 'a default goes in field(type, { default })';
  if (holdsField(type)) return 'field goes outermost and only once, as in field(t.optional(t.string), options)';
  return Array.isArray(type.of)
    ? undefined
    : 'write field(type, options) for options, or t.object({ … }) for an object';
}

export function checkType(owner: string, type: unknown): void {
  const fix = fixFor(type);
  if (fix) throw new TypeError(`${owner} needs a type, such as t.string; ${fix}`);
}

export function checkDecorators(owner: string, decorators: readonly unknown[], after: string): void {
  if (decorators.some((decorator) => typeof decorator !== 'function')) {
    throw new TypeError(`${owner} takes only decorators after ${after}, each as an argument of its own`);
  }
}

export function checkClass(owner: string, type: unknown): void {
  if (typeof type !== 'function' || !('prototype' in type)) {
    throw new TypeError(`${owner} takes a class first, which must be defined by then`);
  }
}
