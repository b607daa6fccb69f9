import { groupBy } from '@mapwright/core/extension';
import { ROOT } from '../drafting/definition.js';
import { byText, type Form } from './forms.js';

const isWritten = ({ purposes }: Form): boolean => purposes.some(({ direction }) => direction === 'write');

/** The views that a form is for, or the empty string if it is also for none. */
function viewsOf(form: Form): string {
  const own = form.purposes.filter(({ direction }) => (direction === 'write') === isWritten(form));
  const views = [...new Set(own.map(({ view }) => view))].sort();
  return views.includes('') ? '' : views.join('Or');
}

/** The form with the best claim to a name comes first. */
function byClaim(a: Form, b: Form): number {
  const atRoot = Number(b.sites.has(ROOT)) - Number(a.sites.has(ROOT));
  return atRoot || b.sites.size - a.sites.size || b.size - a.size || a.rank - b.rank;
}

/** Names for the forms of one type, with only the qualifiers that tell them apart. Some may still be the same. */
function wishesOf(forms: readonly Form[]): [Form, string][] {
  const wishes = [...groupBy(forms, isWritten)].flatMap(([written, side]) => {
    const input = !written && side.length < forms.length ? 'Input' : '';
    const byViews = groupBy(side, viewsOf);
    return [...byViews].map(([views, rivals]) => ({ rivals, suffix: (byViews.size > 1 ? views : '') + input }));
  });
  return wishes.flatMap(({ rivals, suffix }) =>
    rivals.sort(byClaim).map((form, index): [Form, string] => {
      const [site] = [...form.sites].sort();
      return [form, form.name + suffix + (index > 0 && site !== ROOT ? `In${site}` : '')];
    }),
  );
}

/** A name of its own for each form, in alphabetical order. */
export function nameForms(forms: readonly Form[], reserved: readonly string[]): Map<Form, string> {
  const isQualified = ([form, wish]: [Form, string]): number => Number(wish !== form.name);
  // A class that is itself called `UserInput` has the better claim to that name.
  const wishes = [...groupBy(forms, ({ name }) => name).values()]
    .flatMap(wishesOf)
    .sort((a, b) => isQualified(a) - isQualified(b) || byClaim(a[0], b[0]));
  const wished = new Set(wishes.map(([, wish]) => wish));
  const taken = new Set(reserved);
  const names = wishes.map(([form, wish]): [Form, string] => {
    let name = wish;
    for (let number = 2; taken.has(name) || (name !== wish && wished.has(name)); number++) name = `${wish}${number}`;
    taken.add(name);
    return [form, name];
  });
  return new Map(names.sort(([, a], [, b]) => byText(a, b)));
}
