import { t } from '@mapwright/annotations';
import { extend, omitFrom, partialOf, pickFrom } from '@mapwright/model';
import { SECRET, SHOWN } from '../../../testing/closed-properties/draft.ts';
import { describeDerivedClasses } from '../../../testing/closed-properties/index.ts';
import { subject } from '../../core/test/shared/subject.ts';

/** The class is extended once more, as it is in `class Changes extends partialOf(User) {}`. */
const deriving = (name, derive, unfit = /^$/) => ({
  name,
  fits: (route) => !unfit.test(route.name),
  apply(draft) {
    draft.derive = (source) => class extends derive(source, draft) {};
  },
});
const extras = (draft) => (draft.extras.account ? ['extras'] : []);

// A source that is written as its parent would pass over an omission, and so is refused.
const OMITTING = /^a closing subclass/;

describeDerivedClasses(
  subject,
  [
    deriving('partialOf', partialOf),
    deriving('pickFrom', (source, draft) => pickFrom(source, [SHOWN, SECRET, ...extras(draft)])),
    deriving('omitFrom', (source) => omitFrom(source, [])),
    // In an array, the added member would take the place of an ignored one.
    deriving('extend', (source) => extend(source, { more: t.optional(t.int) }), /^array shape/),
    deriving('extend, declaring the member again', (source, draft) => extend(source, { [SECRET]: draft.secretType })),
  ],
  [
    deriving('omitFrom', (source) => omitFrom(source, [SECRET]), OMITTING),
    deriving('pickFrom', (source, draft) => pickFrom(source, [SHOWN, ...extras(draft)]), OMITTING),
    deriving('a partial of omitFrom', (source) => partialOf(omitFrom(source, [SECRET])), OMITTING),
  ],
);
