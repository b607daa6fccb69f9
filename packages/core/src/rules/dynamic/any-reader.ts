import { type Type, t } from '@mapwright/annotations';
import type { Planner, Site } from '../../contract/planner.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import { isLeaf, treeInput } from '../../formats/tree/tree-input.js';
import { isMap } from '../../model/built-ins.js';
import { resolveType } from '../../model/types.js';
import { typeOfValue } from '../../model/value-type.js';
import { restarted } from '../../plan/sites.js';
import { withPlaceholders } from '../custom/placeholders.js';
import { isPassthrough } from './passthrough.js';
import { parsedValue, plainScalar } from './plain-values.js';

/** `t.any`: lists and objects go by the rules of `t.array` and `t.record`, so that every option holds inside them. */
export function anyReader(type: Type, site: Site, planner: Planner): Reader {
  const { input } = site.layout;
  let list: Reader;
  let record: Reader;
  planner.later(() => {
    const inner = { ...site, skip: undefined, host: undefined, extra: undefined };
    list = planner.reader(t.array(type), inner);
    record = planner.reader(t.record(type), inner);
  });
  // Where nothing would change it, the node that our parser has made becomes the value.
  const passthrough = input === treeInput && !site.patching && isPassthrough(site, planner);
  const read: Reader['read'] = (node, context) => {
    if (passthrough && context.ownsNodes && node !== null) {
      const { failures } = context;
      const value = parsedValue(node, context);
      return context.failures === failures ? value : FAILED;
    }
    const kind = input.kind(node);
    if (kind === 'list' || kind === 'object') return (kind === 'list' ? list : record).read(node, context);
    // A path of `only` that goes on below a scalar does not select it.
    return context.modes.mask?.partial ? undefined : kind === 'null' ? null : plainScalar(node, input, context);
  };
  const reader = withPlaceholders({ wire: { kind: 'any' }, read }, site, planner);
  return {
    ...reader,
    shortcut: passthrough ? { kind: 'any' } : undefined,
    update(target, node, context) {
      const kind = input.kind(node);
      // An instance keeps its class, and with it what the class closes.
      const own =
        kind === 'object' && resolveType(typeOfValue(target)).kind === 'class' && !isLeaf(target)
          ? planner.reader(typeOfValue(target), { ...restarted(site), detected: true })
          : undefined;
      const table = site.patching && isMap(target) ? planner.reader(t.map(t.string, type), restarted(site)) : record;
      const same = own ?? (kind === 'list' ? list : kind === 'object' ? table : undefined);
      return same?.update ? same.update(target, node, context) : (own ?? reader).read(node, context);
    },
  };
}
