import type { Traits, View } from '@mapwright/annotations';
import type { Settings } from '../contract/options.js';

function includes(active: View, view: View): boolean {
  return (
    active === view || (typeof active === 'function' && typeof view === 'function' && active.prototype instanceof view)
  );
}

export function isInView(views: Traits['views'], { view: active, defaultViewInclusion = true }: Settings): boolean {
  if (active === undefined || active === null) return true;
  return views ? views.some(({ view }) => includes(active, view)) : defaultViewInclusion;
}

/** The name that the nearest of the active view and its parents gives a property. */
export function nameInView({ views = [] }: Traits, { view: active }: Settings): string | undefined {
  const matching = views.filter(({ view }) => active && includes(active, view));
  return matching.find(({ view }) => matching.every((other) => includes(view, other.view)))?.name;
}
