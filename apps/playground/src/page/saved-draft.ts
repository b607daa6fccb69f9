import type { Draft } from '../preset.js';

const KEY = 'mapwright-playground';

/** Keeps edits over a reload of the tab. `address` tells which example they are edits of. */
export function saveDraft(address: string, draft: Draft): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ address, draft }));
  } catch {
    // Storage may be full or switched off, and the page works without it.
  }
}

export function savedDraft(address: string): Draft | undefined {
  try {
    const saved = JSON.parse(sessionStorage.getItem(KEY) ?? '{}');
    return saved.address === address ? saved.draft : undefined;
  } catch {
    return undefined;
  }
}
