import type { Class } from '@mapwright/annotations';
import type { Planner, Site } from '../contract/planner.js';
import { FAILED, type Writer } from '../contract/rule.js';
import { compactOutput, fractionText, inOnePiece, isBare, LONG_TEXT } from '../formats/json/json-output.js';
import { type Code, evaluate, generates, js } from './code.js';
import { scalarTest, withoutNull } from './shortcuts.js';
import { getterThrew, type WriteStep, type WriteSteps, writeObject, writeValue } from './write-loop.js';

// In the generated code, o is the object, c the context, d its depth, f its count of failures, v a value and s the
// text. Each piece of s costs time, so a string's closing quote waits to go with the next key, and p says what is due:
// 0 at the start, 1 after a value, 2 after a string.

/** Appends `text`, and before it whatever is due. */
const append = (opening: string, text: string): Code =>
  js`s+=p===2?${`",${text}`}:p===1?${`,${text}`}:${opening + text};`;

/** Writes `v` if it is a scalar that its rule would write as it stands, or else runs `otherwise`. */
function scalarCases(writer: Writer, lead: (text: string) => Code, otherwise: Code): Code {
  const test = scalarTest(writer)?.code;
  switch (writer.shortcut?.kind) {
    case 'string':
    case 'words':
      return js`if(${test}){if(${isBare}(v)){${lead('"')}s+=v;p=2}else{${lead('')}s+=JSON.stringify(v);p=1}}else{${otherwise}}`;
    case 'boolean':
      return js`if(v===true){${lead('true')}p=1}else if(v===false){${lead('false')}p=1}else{${otherwise}}`;
    case 'bigint':
      return js`if(${test}){${lead('')}s+=v;p=1}else{${otherwise}}`;
    default:
      return test
        ? js`if(${test}&&(v!==0||1/v>0)){${lead('')}s+=Number.isInteger(v)?v:${fractionText}(v);p=1}else{${otherwise}}`
        : otherwise;
  }
}

/** Turns `v` into its node, under `key`. */
function callRule(writer: Writer, key: unknown): Code {
  const { shortcut } = writer;
  const call =
    shortcut?.kind === 'class' ? js`v!==null&&v.constructor===${shortcut.type}?${shortcut.of}.write(v,c):` : js``;
  return js`c.keys[d]=${key};c.depth=d+1;v=${call}${writer}.write(v,c);c.depth=d;`;
}

function valueCases(writer: Writer, lead: (text: string) => Code, otherwise: (present: Writer) => Code): Code {
  const [present, nullable] = withoutNull(writer);
  const empty =
    present.shortcut?.kind === 'list'
      ? js`if(Array.isArray(v)&&v.length===0&&d+1<c.maxDepth){${lead('[]')}p=1}else `
      : js``;
  return js`${nullable ? js`if(v===null){${lead('null')}p=1}else ` : js``}${empty}{${scalarCases(present, lead, otherwise(present))}}`;
}

function writeMember(step: WriteStep): Code {
  const { key, literal, label } = step;
  const lead = (text: string): Code => append('{', (key === undefined ? '' : compactOutput.slot(String(key))) + text);
  const get = literal?.field === undefined ? js`${step}.get(o,c)` : js`o[${literal.field}]`;
  const stopIfFull = js`if(c.full)return ${FAILED};`;
  const addNode = js`if(v!==undefined){${lead('')}s+=v;p=1}`;
  const spread = js`if(v!==undefined)v=${step}.add('',v,c)||undefined;`;
  const blame = label ? js`c.blame(before,${label});` : js``;
  const write = literal
    ? valueCases(
        step.writer,
        lead,
        (writer) =>
          js`const before=c.failures;${callRule(writer, key)}if(c.failures!==before){${blame}${stopIfFull}}else ${addNode}`,
      )
    : js`v=${writeValue}(${step},v,o,c);${stopIfFull}${key === undefined ? spread : js``}${addNode}`;
  return js`try{v=${get}}catch(e){v=${getterThrew}(${step},e,c);${stopIfFull}}
    if(v!==undefined${literal?.nonNull ? js`&&v!==null` : js``}){${write}}`;
}

const applies = (site: Site, planner: Planner): boolean =>
  generates(planner) && planner.output(site.layout) === compactOutput;

/** `writeObject` unrolled, for instances of `type` as compact JSON. */
export function generateObjectWriter(
  plan: WriteSteps,
  type: Class,
  site: Site,
  planner: Planner,
): Writer['write'] | undefined {
  if (!applies(site, planner) || !plan.direct) return undefined;
  return evaluate(js`function(o,c){
    if(o===null||o===undefined||o.constructor!==${type})return ${writeObject}(${plan},o,c);
    c.open(o);
    const d=c.depth,f=c.failures;
    let v,s='',p=0;
    ${plan.steps.map(writeMember)}
    return c.failures!==f?${FAILED}:p===2?s+'"}':p===1?s+'}':'{}';
  }`);
}

/**
 * The loop of `list`, the rule of a `t.array`, with a call of its own to `item`. `byRule` writes one item as it does.
 */
export function generateListWriter(
  list: Writer['write'],
  item: Writer,
  byRule: unknown,
  site: Site,
  planner: Planner,
): Writer['write'] | undefined {
  if (!applies(site, planner)) return undefined;
  const lead = (text: string): Code => append('[', text);
  const otherwise = (writer: Writer): Code => js`
    if(v===undefined)v=${byRule}(v,i,c);else{${callRule(writer, js`i`)}}
    if(c.full)return ${FAILED};
    if(v!==${FAILED}){${lead('')}s+=v===undefined?'null':v;p=1}`;
  return evaluate(js`function(o,c){
    if(!Array.isArray(o))return ${list}(o,c);
    c.open(o);
    const d=c.depth,f=c.failures;
    let done='',s='',p=0;
    for(let i=0;i<o.length;i++){
      let v=o[i];
      if(s.length>(done===''?${LONG_TEXT}:${LONG_TEXT / 32})){done+=${inOnePiece}(s);s=''}
      ${valueCases(item, lead, otherwise)}
    }
    return c.failures!==f?${FAILED}:p===2?done+s+'"]':p===1?done+s+']':'[]';
  }`);
}
