import { checkOptions } from '@mapwright/annotations';

const NAMES = {
  name: (name: unknown) => typeof name === 'string',
  'optional name': (name: unknown) => typeof (name ?? '') === 'string',
  'name or false': (name: unknown) => typeof name === 'string' || name === false,
};

const hasMore = (args: ArrayLike<unknown>, count: number): boolean =>
  Array.from(args).some((arg, index) => index >= count && arg !== undefined);

/** For a decorator that takes no arguments. It also catches one used without `()`, which is passed its target. */
export function checkNone(decorator: string, args: ArrayLike<unknown>): void {
  if (hasMore(args, 0))
    throw new TypeError(`${decorator} takes no arguments, and must be called: write ${decorator}()`);
}

/** For a decorator that takes a name and a namespace. */
export function checkNaming(decorator: string, args: ArrayLike<unknown>, first: keyof typeof NAMES): void {
  const options = args[1] as { namespace?: unknown; addInitializer?: unknown } | undefined;
  const fits = NAMES[first](args[0]) && typeof (options?.namespace ?? '') === 'string';
  if (!fits || hasMore(args, 2) || options?.addInitializer) {
    const usage = `${decorator}('name', { namespace: 'urn:example' })`;
    throw new TypeError(`${decorator} takes its ${first}, and then its options. Write it as in ${usage}`);
  }
  checkOptions(decorator, options, ['namespace']);
}

/** For a decorator that takes a namespace alone. */
export function checkNamespace(decorator: string, args: ArrayLike<unknown>): void {
  if (typeof args[0] !== 'string' || hasMore(args, 1)) {
    throw new TypeError(`${decorator} takes a URI, or '' for none. Write it as in ${decorator}('urn:example')`);
  }
}
