import { FAILED } from '@mapwright/core/extension';
import { mayBeList } from '../plan/wires.js';
import { repeated } from './finding.js';
import { xmlInput } from './input.js';
import { nodeAt, type ParsedNode, runsOf, single, stable } from './node.js';
import { type Refinement, reshaping } from './reshaping.js';

const declaresNothing = (): boolean => false;

const withoutRepeats = stable((element) => {
  const copy = nodeAt(element, element.role, element);
  const runs = [...runsOf(element)].map(
    ([name, run]) => [name, nodeAt(run, 'run', { children: run.children.slice(-1) })] as const,
  );
  copy.runs = new Map(runs);
  return copy;
});

function firstRepeat(element: ParsedNode): ParsedNode | undefined {
  for (const run of runsOf(element).values()) if (run.children.length > 1) return run;
  return undefined;
}

/** Text alone is no map. A repeated key is a list if the values can be lists, and else a duplicate. */
export const maps: Refinement = (reader, { kind }) => {
  const { wire } = reader;
  if (wire.kind !== 'map' || (kind !== 'map' && kind !== 'record')) return reader;
  let holdsLists: boolean | undefined;
  return reshaping(reader, (node, context) => {
    if (!xmlInput.isObject(node, declaresNothing)) return context.mismatch('an object', node, xmlInput as never);
    holdsLists ??= mayBeList(wire.value);
    const run = holdsLists ? undefined : firstRepeat(single(node));
    if (!run) return node;
    if (context.settings.duplicateKeys !== 'fail') return withoutRepeats(single(node));
    context.enter(run.name);
    repeated(run.children[1] as ParsedNode, context);
    context.depth--;
    return FAILED;
  });
};
