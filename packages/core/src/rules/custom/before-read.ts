import type { Class } from '@mapwright/annotations';
import type { RuleFactory } from '../../contract/planner.js';
import { FAILED } from '../../contract/rule.js';
import { callMember } from '../../model/members.js';
import { skipping } from '../../plan/sites.js';
import { wrapReader } from '../wrap-reader.js';
import { toPlainInput } from './plain-input.js';

/** `@JsonBeforeRead`. What the methods leave is bound by the class's plan, so they can open nothing that it closes. */
export const beforeRead: RuleFactory = {
  reader(type, site, planner) {
    const owner = type.detail as Class;
    const methods =
      type.kind === 'class' ? planner.modelOf(owner).statics.filter(({ traits }) => traits.beforeRead) : [];
    if (methods.length === 0) return undefined;
    if (site.host) {
      planner.report(
        site,
        'an unwrapped class has no object of its own for @JsonBeforeRead to mend; move the method to its owner',
      );
    }
    const { input } = site.layout;
    const reader = wrapReader(planner.reader(type, skipping(site, beforeRead)), (node, context, proceed) => {
      if (input.isNull(node)) return proceed();
      const { failures } = context;
      const plainInput = toPlainInput(node, input, context, false);
      if (context.failures !== failures) return FAILED;
      const mended = context.guard('@JsonBeforeRead', node, () =>
        methods.reduce((raw, method) => callMember(method, owner, raw) ?? raw, plainInput.value),
      );
      return mended === FAILED ? FAILED : plainInput.bind(mended, proceed);
    });
    return { ...reader, custom: true };
  },
};
