import type { Class } from '@mapwright/annotations';
import { type Append, type Appending, BRANCHES, type Writer } from '../contract/rule.js';
import { quote } from '../formats/json/json-output.js';
import { Char } from '../formats/json/scanner.js';
import {
  appendJson,
  appendName,
  appendNumber,
  appendPacked,
  appendPunctuation,
  appendScalar,
  appendString,
  appendWord,
  pack,
} from '../formats/json/text-buffer.js';
import { hasShortcut } from '../plan/shortcut-guard.js';
import { type Code, evaluate, js } from './code.js';
import { scalarTest, withoutNull } from './shortcuts.js';
import { getterThrew, type WriteStep, type WriteSteps, writeProperty } from './write-loop.js';

// The loops that write into a text sink, unrolled. In the generated code, o is the object, c the context, P its path
// stack, I its issue list, d the depth, v a value, a the function that appends it, and p the bracket or comma that is due.

/** Where a value goes. */
interface Place {
  readonly key: unknown;
  /** Appends what comes before the value. */
  readonly lead: Code;
  /** The loop's own call for `v`, which returns the punctuation that is due next. */
  readonly byLoop: Code;
  /** Whether null holds the place of a value that is left out. */
  readonly orNull?: boolean;
  /** The member that issues name. */
  readonly label?: string;
}

const STOP_IF_FULL = js`if(I.full)return;`;

function nameCode(name: string): Code {
  const text = `${quote(name)}:`;
  if (/[^ -~]/.test(text)) return js`${appendPunctuation}(p);${appendJson}(${text});`;
  const [first, ...rest] = pack(text).map(([low, high, length]) => js`${low},${high},${length}`);
  return js`${appendName}(p,${first});${rest.map((more) => js`${appendPacked}(${more});`)}`;
}

const SCALAR_APPENDERS: Readonly<Record<string, unknown>> = {
  string: appendString,
  words: appendString,
  boolean: appendWord,
  bigint: appendScalar,
  any: appendScalar,
};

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
function valueCases(writer: Writer, { key, lead, byLoop, label, orNull }: Place): Code {
  const [present, nullable] = withoutNull(writer);
  const scalar = scalarTest(present)?.code;
  const container = containerTest(present);
  const append = SCALAR_APPENDERS[present.shortcut?.kind as string] ?? appendNumber;
  const notMinusZero = append === appendNumber || append === appendScalar ? js`&&(v!==0||1/v>0)` : js``;
  const when = (test: Code, write: Code): Code => js`if(${test}){${lead}p=${Char.comma};${write}}else `;
  const atKey = (call: Code): Code => js`
    const before=I.count;
    P.keys[d]=${key};P.depth=d+1;${call};P.depth=d;
    if(I.count!==before){${label ? js`I.nameMember(before,${label});` : []}${STOP_IF_FULL}}`;
  // By way of the loop, a union that holds itself would fill the stack sooner.
  const otherwise = hasShortcut(present)
    ? js`p=${byLoop};${STOP_IF_FULL}`
    : js`${atKey(js`v=${present}.write(v,c)${orNull ? js`??'null'` : []}`)}
      ${when(js`typeof v==='string'`, js`${appendJson}(v)`)}{}`;
  return js`
    ${nullable ? when(js`v===null`, js`${appendWord}(v)`) : []}
    ${scalar ? when(js`${scalar}${notMinusZero}`, js`${append}(v)`) : []}
    ${container ? when(container, atKey(js`a(v,c)`)) : []}
    {${otherwise}}`;
}

function writeMember(step: WriteStep): Code {
  const { key, inlinable, label } = step;
  const get = inlinable?.field === undefined ? js`${step}.get(o,c)` : js`o[${inlinable.field}]`;
  const byLoop = js`${writeProperty}(${step},p,v,o,c)`;
  const write = inlinable
    ? valueCases(step.writer, { key, label, byLoop, lead: nameCode(String(key)) })
    : js`p=${byLoop};${STOP_IF_FULL}`;
  return js`try{v=${get}}catch(e){v=${getterThrew}(${step},e,c);${STOP_IF_FULL}}
    if(v!==undefined${inlinable?.nonNull ? js`&&v!==null` : []}){${write}}`;
}

function generate(enter: Code, contents: unknown, open: number, close: number): Append | undefined {
  return evaluate(js`function(o,c){
    ${enter}
    const P=c.pathStack,I=c.issues,d=P.depth;
    let v,a,p=${open};
    ${contents}
    if(p===${open})${appendPunctuation}(p);
    ${appendPunctuation}(${close});
  }`);
}

/** `writeObject` unrolled. `type` is the class whose direct instances need no checking, if there is one. */
export function generateObjectWriter(plan: WriteSteps, type: Class | undefined): Append | undefined {
  const known = type ? js`if(o!==null&&o!==undefined&&o.constructor===${type})c.open(o);else ` : [];
  const enter = js`${known}if(!${plan}.enter(o,c))return;`;
  return generate(enter, plan.steps.map(writeMember), Char.openObject, Char.closeObject);
}

/** The `loop` of a list, unrolled for arrays. `writeItem(members, value, index, context)` is one turn of it. */
export function generateListWriter(loop: Append, item: Writer, writeItem: unknown): Append | undefined {
  const byLoop = js`${writeItem}(p,v,i,c)`;
  const items = js`for(let i=0;i<o.length;i++){
    v=o[i];
    if(v===undefined){p=${byLoop};${STOP_IF_FULL}}
    else ${valueCases(item, { key: js`i`, lead: js`${appendPunctuation}(p);`, byLoop, orNull: true })}
  }`;
  return generate(js`if(!Array.isArray(o))return ${loop}(o,c);c.open(o);`, items, Char.openList, Char.closeList);
}
