import type { Class } from '@mapwright/annotations';
import type { Context } from '../context/context.js';
import { type Append, type Appending, BRANCHES, type Writer } from '../contract/rule.js';
import { quote } from '../formats/json/json-output.js';
import { PackedName } from '../formats/json/packed-name.js';
import { Char } from '../formats/json/scanner.js';
import {
  appendItem,
  appendJson,
  appendMember,
  appendName,
  appendPunctuation,
  appendScalar,
} from '../formats/json/text-buffer.js';
import { hasShortcut } from '../plan/shortcut-guard.js';
import { type Code, evaluate, js } from './code.js';
import { scalarTest, withoutNull } from './shortcuts.js';
import { getterThrew, type WriteStep, type WriteSteps, writeFrom, writeProperty } from './write-loop.js';

// The loops that write into a text sink, unrolled. In the generated code, o is the object, c the context, P its path
// stack, I its issue list, d the depth, v a value, a the function that appends it, and p the bracket or comma that is due.
// While a member's value is being got, s is its index, so that one `catch` can serve all.
//
// An engine compiles a function the sooner, the more of it runs. So what is rare is left to calls.

/** Where a value goes. */
interface Place {
  readonly key: unknown;
  /** Appends what comes before the value. */
  readonly lead: Code;
  /** Appends that and then `v`, which is a scalar. */
  readonly scalar: Code;
  /** The loop's own call for `v`, which returns the punctuation that is due next. */
  readonly byLoop: Code;
  /** Whether null holds the place of a value that is left out. */
  readonly orNull?: boolean;
  /** The member that issues name. */
  readonly label?: string;
}

const STOP_IF_FULL = js`if(I.full)return;`;

/** Names the member in the issues after the first `count`, and says whether there is no room for more. */
function isFullAfter(context: Context, count: number, label: string): boolean {
  if (label) context.issues.nameMember(count, label);
  return context.full;
}

function codeOfName(name: string): Pick<Place, 'lead' | 'scalar'> {
  const json = `${quote(name)}:`;
  const packed = PackedName.of(json);
  if (packed) return { lead: js`${appendName}(p,${packed});`, scalar: js`${appendMember}(p,${packed},v);` };
  const lead = js`${appendPunctuation}(p);${appendJson}(${json});`;
  return { lead, scalar: js`${lead}${appendScalar}(v);` };
}

const CODE_OF_ITEM = { lead: js`${appendPunctuation}(p);`, scalar: js`${appendItem}(p,v);` };

/** The test for the scalars that are written as they are. Whether -0 keeps its sign is for the rule to say. */
function ownValueTest(writer: Writer, nullable: boolean): Code | undefined {
  const test = scalarTest(writer)?.code;
  const mayBeZero = !['string', 'words', 'boolean', 'bigint'].includes(writer.shortcut?.kind as string);
  const own = test && mayBeZero ? js`${test}&&(v!==0||1/v>0)` : test;
  return nullable ? js`v===null${own ? js`||${own}` : []}` : own;
}

/** What appends the direct instances of a rule's class, if anything does. */
function instancesShortcut({ shortcut }: Writer): Appending | undefined {
  const own = shortcut?.kind === 'class' ? shortcut.of.shortcut : undefined;
  return shortcut?.kind === 'class' && own?.kind === 'appending' && own.type === shortcut.type ? own : undefined;
}

/** The test for the usual lists and objects, which leaves the function that appends them in `a`. */
function containerTest(writer: Writer): Code | undefined {
  const { shortcut, [BRANCHES]: branches } = writer;
  if (branches) {
    const shortcuts = new Map([...branches].map(([prototype, branch]) => [prototype, instancesShortcut(branch)]));
    return js`typeof v==='object'&&v!==null&&(a=${shortcuts}.get(Object.getPrototypeOf(v)))!==undefined
      &&v.constructor===a.type&&(a=a.append)!==undefined`;
  }
  if (shortcut?.kind === 'appending') return js`(a=${shortcut}.append)!==undefined`;
  const own = instancesShortcut(writer);
  return own && js`v!==null&&v.constructor===${own.type}&&(a=${own}.append)!==undefined`;
}

/** Writes `v`, which is not `undefined`. */
function valueCases(writer: Writer, { key, lead, scalar, byLoop, label, orNull }: Place): Code {
  const [present, nullable] = withoutNull(writer);
  const isOwnValue = ownValueTest(present, nullable);
  const container = containerTest(present);
  const when = (test: Code, write: Code): Code => js`if(${test}){${lead}p=${Char.comma};${write}}else `;
  const atKey = (call: Code): Code => js`
    const before=I.count;
    P.keys[d]=${key};P.depth=d+1;${call};P.depth=d;
    if(I.count!==before&&${isFullAfter}(c,before,${label ?? ''}))return;`;
  // By way of the loop, a union that holds itself would fill the stack sooner.
  const otherwise = hasShortcut(present)
    ? js`p=${byLoop};${STOP_IF_FULL}`
    : js`${atKey(js`v=${present}.write(v,c)${orNull ? js`??'null'` : []}`)}
      ${when(js`typeof v==='string'`, js`${appendJson}(v)`)}{}`;
  return js`
    ${isOwnValue ? js`if(${isOwnValue}){${scalar}p=${Char.comma}}else ` : []}
    ${container ? when(container, atKey(js`a(v,c)`)) : []}
    {${otherwise}}`;
}

function writeMember(step: WriteStep, index: number): Code {
  const { key, inlinable, label } = step;
  const get = inlinable?.field === undefined ? js`${step}.get(o,c)` : js`o[${inlinable.field}]`;
  const byLoop = js`${writeProperty}(${step},p,v,o,c)`;
  const write = inlinable
    ? valueCases(step.writer, { key, label, byLoop, ...codeOfName(String(key)) })
    : js`p=${byLoop};${STOP_IF_FULL}`;
  return js`s=${index};v=${get};s=-1;
    if(v!==undefined${inlinable?.nonNull ? js`&&v!==null` : []}){${write}}`;
}

function generate(enter: Code, contents: unknown, open: number, close: number): Append | undefined {
  return evaluate(js`function(o,c){
    ${enter}
    const P=c.pathStack,I=c.issues,d=P.depth;
    let v,a,s,p=${open};
    ${contents}
    if(p===${open})${appendPunctuation}(p);
    ${appendPunctuation}(${close});
  }`);
}

/** `writeObject` unrolled. `type` is the class whose direct instances need no checking, if there is one. */
export function generateObjectWriter(plan: WriteSteps, type: Class | undefined): Append | undefined {
  const known = type ? js`if(o!==null&&o!==undefined&&o.constructor===${type})c.open(o);else ` : [];
  const enter = js`${known}if(!${plan}.enter(o,c))return;`;
  const members = js`try{${plan.steps.map(writeMember)}}
    catch(e){if(s<0)throw e;${getterThrew}(${plan}.steps[s],e,c);return ${writeFrom}(${plan},s+1,p,o,c)}`;
  return generate(enter, members, Char.openObject, Char.closeObject);
}

/** The `loop` of a list, unrolled for arrays. `writeItem(members, value, index, context)` is one turn of it. */
export function generateListWriter(loop: Append, item: Writer, writeItem: unknown): Append | undefined {
  const byLoop = js`${writeItem}(p,v,i,c)`;
  const items = js`for(let i=0;i<o.length;i++){
    v=o[i];
    if(v===undefined){p=${byLoop};${STOP_IF_FULL}}
    else ${valueCases(item, { key: js`i`, ...CODE_OF_ITEM, byLoop, orNull: true })}
  }`;
  return generate(js`if(!Array.isArray(o))return ${loop}(o,c);c.open(o);`, items, Char.openList, Char.closeList);
}
