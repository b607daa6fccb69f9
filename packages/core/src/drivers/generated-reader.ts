import type { Planner, Site } from '../contract/planner.js';
import { FAILED, type Reader } from '../contract/rule.js';
import { treeInput } from '../formats/tree/tree-input.js';
import { type Code, evaluate, generates, js, local } from './code.js';
import {
  assignmentThrew,
  assignProperty,
  checkUnreadKeys,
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
// k counts the keys that were found: if the node has no others, nothing is left unread.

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

function readArgument(step: ReadStep, index: number): Code {
  const { plainKey } = step;
  const byLoop = js`${local(index)}=${readProperty}(${step},n,undefined,c);`;
  const read = !plainKey
    ? byLoop
    : js`v=n[${plainKey.key}];
      if(${ownValueTest(step.reader)})${local(index)}=v;
      else if(v===undefined){k--;${byLoop}}
      else{
        const before=I.count;
        ${callRule(step.reader, plainKey.key, js`n`)}
        ${local(index)}=v===undefined||v===${FAILED}?${assignProperty}(${step},v,n,undefined,c,before):v;
        P.depth=d;
      }`;
  return js`let ${local(index)};if(I.full)return ${FAILED};${read}`;
}

/** Assigns `v`. Meanwhile `s` is the step's index, so that one `catch` can serve all steps. */
const assign = (key: string, index: number): Code => js`{s=${index};o[${key}]=v;s=-1}`;

function readMember(step: ReadStep, index: number): Code {
  const { field, plainKey, lookUp, reader } = step;
  const leaveIfNeeded = js`if${NEEDS_LOOP}{i=${index + 1};break all}`;
  /** Runs a part of the loop, which goes on by itself if that has reported an issue or met a forward reference. */
  const byLoop = (part: unknown, ...given: Code[]): Code => js`{${part}(${step},${given}n,o,c);${leaveIfNeeded}}`;
  if (!field) return byLoop(readProperty);
  const missing = field.optional ? js`{}` : byLoop(readProperty);
  const afterRule = js`
    if(v!==undefined&&!${NEEDS_LOOP}){P.depth=d;${assign(field.key, index)}}
    else{${assignProperty}(${step},v,n,o,c,f);P.depth=d;${leaveIfNeeded}}`;
  if (!plainKey) {
    const { input, name, placement } = lookUp as NonNullable<ReadStep['lookUp']>;
    return js`P.keys[d]=${name};P.depth=d+1;v=${input}.find(n,${name},${placement},c);
      if(v===undefined){P.depth=d;${missing}}else{if(v!==${FAILED})v=${reader}.read(v,c,n);${afterRule}}`;
  }
  // Engines compile a short function sooner. So what is rare for a scalar is left to the loop, and not spelled out.
  const { shortcut } = plainKey.fastPath.reader;
  const isRare = plainKey.fastPath.isOwnValue && shortcut?.kind !== 'bigint' && shortcut?.kind !== 'any';
  return js`v=n[${plainKey.key}];
    if${ownValueTest(reader)}${assign(field.key, index)}
    else if(v===undefined){k--;${missing}}
    else ${isRare ? byLoop(readFieldValue, js`v,`) : js`{${callRule(reader, plainKey.key, js`n`)}${afterRule}}`}`;
}

/** `readObject` unrolled: for the plain objects that a JSON parser gives, or for any node of another format. */
export function generateObjectReader(plan: ReadSteps, site: Site, planner: Planner): Reader['read'] | undefined {
  if (!generates(planner) || plan.positional) return undefined;
  const { args, steps, direct, finish } = plan;
  const byLoop = js`return ${readObject}(${plan},n,c);`;
  const enter =
    site.layout.input === treeInput
      ? js`if(n===null||n===undefined||n.constructor!==Object||d>=P.maxDepth)${byLoop}`
      : js`if(${plan}.enter(n,c)===${FAILED})return ${FAILED};`;
  const counted =
    args.filter(({ plainKey }) => plainKey).length + steps.filter(({ plainKey, field }) => plainKey && field).length;
  const values = args.map((_, index) => js`${local(index)},`);
  const byRule = js`o=I.count===f?${plan}.create([${values}],n,c):${FAILED};`;
  const construct =
    direct &&
    (direct.type === Object ? js`o={}` : js`try{o=new ${direct.type}(${values})}catch(e){o=${direct}.threw(e,n,c)}`);
  return evaluate(js`function(n,c){
    const P=c.pathStack,I=c.issues,d=P.depth,f=I.count;
    if(c.references!==undefined)${byLoop}
    ${enter}
    let v,o,i=0,s=-1,k=${counted};
    ${args.map(readArgument)}
    ${construct ? js`if${NEEDS_LOOP}${byRule}else ${construct}` : byRule};
    ${plan.stepsFor ? js`const own=${plan}.stepsFor(o,n,c);if(own!==${plan}){c.checkUnreadDepth();return ${readFrom}(own,0,n,o,c,f,false)}` : []}
    all:if(!${NEEDS_LOOP}){
      try{${steps.map(readMember)}}
      catch(e){if(s<0)throw e;${assignmentThrew}(${plan}.steps[s],e,n,o,c);i=s+1;break all}
      if(P.depthUnchecked){${plan.ids.map((key) => js`if(typeof n[${key}]==='string')k++;`)}for(const _ in n)k--;if(k!==0)${checkUnreadKeys}(${plan},n,c)}
      return ${finish ? js`${plan}.finish(o,n,c,false)` : js`o`};
    }
    c.checkUnreadDepth();
    return ${readFrom}(${plan},i,n,o,c,f,false);
  }`);
}

/** The loop of `list`, the rule of a `t.array`, with a call of its own to `item`. */
export function generateListReader(
  list: Reader['read'],
  item: Reader,
  site: Site,
  planner: Planner,
): Reader['read'] | undefined {
  if (!generates(planner) || site.layout.input !== treeInput) return undefined;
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
