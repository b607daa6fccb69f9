import type { Context } from '../context/context.js';
import type { Site } from '../contract/planner.js';
import { FAILED, type Reader } from '../contract/rule.js';
import { Row } from '../formats/tree/row.js';
import { treeInput } from '../formats/tree/tree-input.js';
import { type Code, evaluate, js, local } from './code.js';
import {
  assignmentThrew,
  assignProperty,
  type ReadStep,
  type ReadSteps,
  readFieldValue,
  readFrom,
  readObject,
  readProperty,
} from './read-loop.js';
import { fastPathOf, scalarTest } from './shortcuts.js';

// In the generated code, n is the node, c the context, P its path stack, I its issue list, d the depth, f the count of
// issues at the start, o the object and v a value.
// Where the node is a row, a has its values.

/** What the node has under the key of a step. */
type Child = (key: string) => Code;

/** The test of `v` for the nodes that are their own values. An empty array is, if our parser made it. */
function ownValueTest(given: Reader): Code {
  const { nullable, reader } = fastPathOf(given);
  const isEmpty = js`Array.isArray(v)&&v.length===0&&c.ownsNodes&&d+1<P.maxDepth`;
  const test = scalarTest(reader)?.code ?? (reader.shortcut?.kind === 'list' ? isEmpty : js`false`);
  return nullable ? js`(v===null||${test})` : js`(${test})`;
}

/** Reads `v`, which is not `undefined`, under `key`, and leaves the context's path there. */
function callRule(reader: Reader, key: unknown, owner: Code): Code {
  return js`P.keys[d]=${key};P.depth=d+1;v=${fastPathOf(reader).reader}.read(v,c,${owner});`;
}

/** Whether the loop must go on from here: it alone deals with failures and with values that are pending. */
const NEEDS_LOOP = js`(I.count!==f||c.references!==undefined)`;

function readArgument(step: ReadStep, index: number, child: Child): Code {
  const { plainKey } = step;
  const byLoop = js`${local(index)}=${readProperty}(${step},n,undefined,c);`;
  const read = !plainKey
    ? byLoop
    : js`v=${child(plainKey.key)};
      if(${ownValueTest(step.reader)})${local(index)}=v;
      else if(v===undefined){${byLoop}}
      else{
        const before=I.count;
        ${callRule(step.reader, plainKey.key, js`n`)}
        ${local(index)}=v===undefined||v===${FAILED}?${assignProperty}(${step},v,n,undefined,c,before):v;
        P.depth=d;
      }`;
  return js`let ${local(index)};if(I.full)return ${FAILED};${read}`;
}

// An engine compiles a function the sooner, the more of it runs. So what is rare is not spelled out for each member, but
// left to these two, which say whether the loop must go on from there.
//
// `s` is the index of the member that is being assigned, so that one `catch` can serve all. While the member is read, it
// is the complement of that index.

function rarePaths({ steps }: ReadSteps) {
  const needsLoop = (failures: number, context: Context): boolean =>
    context.failures !== failures || context.references !== undefined;
  return {
    /** Reads a member as the loop does. `child` is its node, if that has been looked up and is there. */
    read(state: number, child: unknown, node: unknown, owner: unknown, context: Context): boolean {
      const { failures } = context;
      if (child === undefined) readProperty(steps[~state] as ReadStep, node, owner, context);
      else readFieldValue(steps[~state] as ReadStep, child, node, owner, context);
      return needsLoop(failures, context);
    },
    /** Deals with what a member's rule has returned, and leaves the member's path. */
    assign(state: number, value: unknown, node: unknown, owner: unknown, context: Context, failures: number): boolean {
      assignProperty(steps[~state] as ReadStep, value, node, owner, context, failures);
      context.depth--;
      return needsLoop(failures, context);
    },
  };
}

function readMember(step: ReadStep, index: number, child: Child, rare: ReturnType<typeof rarePaths>): Code {
  const { field, plainKey, lookUp, reader } = step;
  const byLoop = (found: Code): Code => js`if(${rare.read}(s,${found},n,o,c))break all;`;
  if (!field) return byLoop(js`undefined`);
  const assign = js`s=${index};o[${field.key}]=v`;
  const missing = field.optional ? js`{}` : byLoop(js`v`);
  const afterRule = js`
    if(v!==undefined&&!${NEEDS_LOOP}){P.depth=d;${assign}}
    else{P.depth=d+1;if(${rare.assign}(s,v,n,o,c,f))break all}`;
  if (!plainKey) {
    const { input, name, placement } = lookUp as NonNullable<ReadStep['lookUp']>;
    return js`P.keys[d]=${name};P.depth=d+1;v=${input}.find(n,${name},${placement},c);
      if(v===undefined){P.depth=d;${missing}}else{if(v!==${FAILED})v=${reader}.read(v,c,n);${afterRule}}`;
  }
  const { shortcut } = plainKey.fastPath.reader;
  const isRare = plainKey.fastPath.isOwnValue && shortcut?.kind !== 'bigint' && shortcut?.kind !== 'any';
  const otherwise = isRare
    ? js`${field.optional ? js`if(v!==undefined)` : []}${byLoop(js`v`)}`
    : js`if(v!==undefined){${callRule(reader, plainKey.key, js`n`)}${afterRule}}else ${missing}`;
  return js`v=${child(plainKey.key)};if${ownValueTest(reader)}{${assign}}else{${otherwise}}`;
}

/** How the code takes in a node that is like `sample`. Any other goes by the loop. */
function entryFor(plan: ReadSteps, sample: unknown, site: Site, byLoop: Code): [enter: Code, child: Child] {
  const byKey: Child = (key) => js`n[${key}]`;
  if (site.layout.input !== treeInput) return [js`if(${plan}.enter(n,c)===${FAILED})return ${FAILED};`, byKey];
  const isNot = (type: unknown): Code => js`n===null||n===undefined||n.constructor!==${type}||d>=P.maxDepth`;
  const columns = sample instanceof Row ? sample.columns : plan.positions.columns;
  const positions = columns && plan.positions.in(columns);
  if (!positions) return [js`if(${isNot(Object)})${byLoop}`, byKey];
  const values = js`n.columns===${columns}?n.values:${plan.positions}.moved(n,${{ positions }}.positions)`;
  return [js`if(${isNot(Row)}||(a=${values})===undefined)${byLoop}`, (key) => js`a[${columns.positions.get(key)}]`];
}

/** `readObject` unrolled: for rows or for plain objects, whichever it has met, or for any node of another format. */
export function generateObjectReader(plan: ReadSteps, sample: unknown, site: Site): Reader['read'] | undefined {
  if (plan.positional) return undefined;
  const { args, steps, direct, finish } = plan;
  const byLoop = js`return ${readObject}(${plan},n,c);`;
  const [enter, child] = entryFor(plan, sample, site, byLoop);
  const rare = rarePaths(plan);
  const values = args.map((_, index) => js`${local(index)},`);
  const byRule = js`o=I.count===f?${plan}.create([${values}],n,c):${FAILED};`;
  const construct =
    direct &&
    (direct.type === Object ? js`o={}` : js`try{o=new ${direct.type}(${values})}catch(e){o=${direct}.threw(e,n,c)}`);
  return evaluate(js`function(n,c){
    const P=c.pathStack,I=c.issues,d=P.depth,f=I.count;
    if(c.references!==undefined)${byLoop}
    let a,v,o,s;
    ${enter}
    ${args.map((step, index) => readArgument(step, index, child))}
    ${construct ? js`if${NEEDS_LOOP}${byRule}else ${construct}` : byRule};
    ${plan.stepsFor ? js`const own=${plan}.stepsFor(o,n,c);if(own!==${plan})return ${readFrom}(own,0,n,o,c,f,false);` : []}
    if${NEEDS_LOOP}return ${readFrom}(${plan},0,n,o,c,f,false);
    all:{
      try{${steps.map((step, index) => js`s=${~index};${readMember(step, index, child, rare)}`)}}
      catch(e){if(s<0)throw e;${assignmentThrew}(${plan}.steps[s],e,n,o,c);s=~s;break all}
      return ${finish ? js`${plan}.finish(o,n,c,false)` : js`o`};
    }
    return ${readFrom}(${plan},-s,n,o,c,f,false);
  }`);
}

/** The loop of `list`, the rule of a `t.array` among plain values, with a call of its own to `item`. */
export function generateListReader(list: Reader['read'], item: Reader): Reader['read'] | undefined {
  // An array that our parser made becomes the value, which also lets each item's node die young.
  return evaluate(js`function(n,c){
    const P=c.pathStack,I=c.issues,d=P.depth,f=I.count;
    if(!Array.isArray(n)||d>=P.maxDepth||!c.ownsNodes)return ${list}(n,c);
    for(let i=0;i<n.length;i++){
      let v=n[i];
      if(${ownValueTest(item)})continue;
      ${callRule(item, js`i`, js`undefined`)}
      P.depth=d;
      if(I.full)return ${FAILED};
      if(v!==${FAILED})n[i]=v;
    }
    return I.count!==f?${FAILED}:c.references===undefined?n:c.whenReady(n,(ready)=>ready);
  }`);
}
