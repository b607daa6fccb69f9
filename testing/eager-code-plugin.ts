import type { Plugin } from 'vitest/config';

/**
 * Core generates code only for a class that has been bound many times, which few tests do. This has it generate code
 * at the first call, so that the tests of the generated driver run it.
 */
export function eagerCode(): Plugin {
  return {
    name: 'eager-code',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('/core/src/drivers/tiering.ts')) return;
      return { code: code.replace(/(CALLS_BEFORE_CODE = )\d+/, '$10'), map: null };
    },
  };
}
