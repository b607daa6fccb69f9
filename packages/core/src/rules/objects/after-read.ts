import type { Context } from '../../context/context.js';
import { defer, Stage } from '../../context/deferred-tasks.js';
import { FAILED } from '../../contract/rule.js';
import type { ClassModel } from '../../model/class-model.js';
import { callMember } from '../../model/members.js';

export type Finish = (owner: unknown, node: unknown, context: Context, updating?: boolean) => unknown;

/** Runs `work` on an object now or, if references or an update are still outstanding, at `stage`. */
export function whenComplete(
  stage: number,
  work: (owner: object, node: unknown, context: Context) => void,
  always = false,
): Finish {
  return (owner, node, context, updating) => {
    const { failures } = context;
    if (!always && !context.references && !(updating && context.modes.updating)) work(owner as object, node, context);
    else context.whenReady([owner], ([made]) => defer(context, stage, () => work(made as object, node, context)));
    return context.failures === failures ? owner : FAILED;
  };
}

/** Calls the `@JsonAfterRead` methods, the base class's first. A child waits until it has its parent. */
export function afterRead({ members }: ClassModel): Finish | undefined {
  const methods = members.filter(({ traits }) => traits.afterRead);
  if (methods.length === 0) return undefined;
  return whenComplete(
    Stage.checks,
    (owner, node, context) => {
      methods.every((method) => context.guard(`${method.name}()`, node, () => callMember(method, owner)) !== FAILED);
    },
    members.some(({ traits }) => traits.backReference !== undefined),
  );
}
