import type { Plugin } from 'vitest/config';

/**
 * Core generates code only for a class that has been bound many times, and parses by the model's shapes only from the
 * second call. Few tests get that far, so this has it do both at once, unless a test sets `keepsThresholds` before it
 * loads core.
 */
export function eagerCode(): Plugin {
  return {
    name: 'eager-code',
    enforce: 'pre',
    transform(code, id) {
      const threshold = /const (CALLS_BEFORE_CODE|LENGTH_BEFORE_SHAPES) = (\d+)/;
      if (!id.includes('/core/src/') || !threshold.test(code)) return;
      return { code: code.replace(threshold, 'const $1 = globalThis.keepsThresholds ? $2 : 0'), map: null };
    },
  };
}
