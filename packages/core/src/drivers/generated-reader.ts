import type { Planner, Site } from '../contract/planner.js';
import { FAILED, type Reader } from '../contract/rule.js';
import { treeInput } from '../formats/tree/tree-input.js';
import { type Code, evaluate, generates, js, local } from './code.js';
import {
  assignmentThrew,
  noteUnread,
  type ReadStep,
  type ReadSteps,
  readFieldValue,
  readFrom,
  readObject,
  readProperty,
  settleProperty,
} from './read-loop.js';
import { bypassOf, scalarTest } from './shortcuts.js';

// In the generated code, n is the node, c the context, d its depth, f its count of failures, o the object, v a value.
// k counts the keys that were found: if the node has no others, nothing is left unread.

/** The test of `v` for the nodes that are their own values. An empty array is, if our parser made it. */
function standsTest(given: Reader): Code {
  const { nullable, reader } = bypassOf(given);
  const isEmpty = js`Array.isArray(v)&&v.length===0&&c.ownsNodes&&d+1<c.maxDepth`;
  const test = scalarTest(reader)?.code ?? (reader.shortcut?.kind === 'list' ? isEmpty : js`false`);
  return nullable ? js`(v===null||${test})` : js`(${test})`;
}

/** Reads `v`, which is not `undefined`, under `key`, and leaves the context's path there. */
function callRule(reader: Reader, key: unknown, owner: Code): Code {
  return js`c.keys[d]=${key};c.depth=d+1;v=${bypassOf(reader).reader}.read(v,c,${owner});`;
}

/** Whether the loop must go on from here: it alone deals with failures and with values that are pending. */
const TROUBLE = js`(c.failures!==f||c.queue!==undefined)`;

function readArgument(step: ReadStep, index: number): Code {
  const { literal } = step;
  const byLoop = js`${local(index)}=${readProperty}(${step},n,undefined,c);`;
  const read = !literal
    ? byLoop
    : js`v=n[${literal.key}];
      if(${standsTest(step.reader)})${local(index)}=v;
      else if(v===undefined){k--;${byLoop}}
      else{
        const before=c.failures;
        ${callRule(step.reader, literal.key, js`n`)}
        ${local(index)}=v===undefined||v===${FAILED}?${settleProperty}(${step},v,n,undefined,c,before):v;
        c.depth=d;
      }`;
  return js`let ${local(index)};if(c.full)return ${FAILED};${read}`;
}

/** Assigns `v`. Meanwhile `s` is the step's index, so that one `catch` can serve all steps. */
const assign = (key: string, index: number): Code => js`{s=${index};o[${key}]=v;s=-1}`;

function readMember(step: ReadStep, index: number): Code {
  const { field, literal, lookUp, reader } = step;
  const resumeOnTrouble = js`if${TROUBLE}{i=${index + 1};break all}`;
  /** Runs a part of the loop, which goes on by itself if that has led to trouble. */
  const byLoop = (part: unknown, ...given: Code[]): Code => js`{${part}(${step},${given}n,o,c);${resumeOnTrouble}}`;
  if (!field) return byLoop(readProperty);
  const missing = field.optional ? js`{}` : byLoop(readProperty);
  const afterRule = js`
    if(v!==undefined&&!${TROUBLE}){c.depth=d;${assign(field.key, index)}}
    else{${settleProperty}(${step},v,n,o,c,f);c.depth=d;${resumeOnTrouble}}`;
  if (!literal) {
    const { input, name, placement } = lookUp as NonNullable<ReadStep['lookUp']>;
    return js`c.keys[d]=${name};c.depth=d+1;v=${input}.find(n,${name},${placement},c);
      if(v===undefined){c.depth=d;${missing}}else{if(v!==${FAILED})v=${reader}.read(v,c,n);${afterRule}}`;
  }
  // Engines compile a short function sooner. So what is rare for a scalar is left to the loop, and not spelled out.
  const { shortcut } = literal.bypass.reader;
  const isRare = literal.bypass.stands && shortcut?.kind !== 'bigint' && shortcut?.kind !== 'any';
  return js`v=n[${literal.key}];
    if${standsTest(reader)}${assign(field.key, index)}
    else if(v===undefined){k--;${missing}}
    else ${isRare ? byLoop(readFieldValue, js`v,`) : js`{${callRule(reader, literal.key, js`n`)}${afterRule}}`}`;
}

/** `readObject` unrolled: for the plain objects that a JSON parser gives, or for any node of another format. */
export function generateObjectReader(plan: ReadSteps, site: Site, planner: Planner): Reader['read'] | undefined {
  if (!generates(planner) || plan.positional) return undefined;
  const { args, steps, direct, finish } = plan;
  const byLoop = js`return ${readObject}(${plan},n,c);`;
  const enter =
    site.layout.input === treeInput
      ? js`if(n===null||n===undefined||n.constructor!==Object||d>=c.maxDepth)${byLoop}`
      : js`if(${plan}.enter(n,c)===${FAILED})return ${FAILED};`;
  const counted =
    args.filter(({ literal }) => literal).length + steps.filter(({ literal, field }) => literal && field).length;
  const values = args.map((_, index) => js`${local(index)},`);
  const byRule = js`o=c.failures===f?${plan}.create([${values}],n,c):${FAILED};`;
  const construct =
    direct &&
    (direct.type === Object ? js`o={}` : js`try{o=new ${direct.type}(${values})}catch(e){o=${direct}.threw(e,n,c)}`);
  return evaluate(js`function(n,c){
    const d=c.depth,f=c.failures;
    if(c.queue!==undefined)${byLoop}
    ${enter}
    let v,o,i=0,s=-1,k=${counted};
    ${args.map(readArgument)}
    ${construct ? js`if${TROUBLE}${byRule}else ${construct}` : byRule};
    ${plan.stepsFor ? js`const own=${plan}.stepsFor(o,n,c);if(own!==${plan}){c.skip();return ${readFrom}(own,0,n,o,c,f,false)}` : []}
    all:if(!${TROUBLE}){
      try{${steps.map(readMember)}}
      catch(e){if(s<0)throw e;${assignmentThrew}(${plan}.steps[s],e,n,o,c);i=s+1;break all}
      if(c.unchecked){${plan.ids.map((key) => js`if(typeof n[${key}]==='string')k++;`)}for(const _ in n)k--;if(k!==0)${noteUnread}(${plan},n,c)}
      return ${finish ? js`${plan}.finish(o,n,c,false)` : js`o`};
    }
    c.skip();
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
    const d=c.depth,f=c.failures;
    if(!Array.isArray(n)||d>=c.maxDepth||!c.ownsNodes)return ${list}(n,c);
    for(let i=0;i<n.length;i++){
      let v=n[i];
      if(${standsTest(item)})continue;
      ${callRule(item, js`i`, js`undefined`)}
      c.depth=d;
      if(c.full)return ${FAILED};
      if(v!==${FAILED})n[i]=v;
    }
    return c.failures!==f?${FAILED}:c.queue===undefined?n:c.whenReady(n,(ready)=>ready);
  }`);
}
