import { type Type, type TypeLike, t } from '@mapwright/annotations';
import { ParseError } from '@mapwright/core';
import {
  type Context,
  FAILED,
  misfit,
  type Planner,
  presentType,
  type Rule,
  type RuleFactory,
  restarted,
  type Site,
  skipping,
  type Wire,
} from '@mapwright/core/extension';
import { xmlOptions } from '../options.js';
import { XSI } from '../plan/names.js';
import { NamespaceScope } from '../plan/namespace-scope.js';
import { clarkName, parseKey, splitName } from '../plan/qualified-names.js';
import { withContent } from '../plan/wires.js';
import { repeated } from '../read/find-property.js';
import { xmlInput } from '../read/input.js';
import { isAttribute, isMany, type ParsedNode, single } from '../read/node.js';
import { parseText } from '../read/parse.js';
import { TreeBuilder } from '../read/tree-builder.js';
import { escapeAttribute } from '../write/escaping.js';
import { Fragment, QNameText, WholeElement } from '../write/node.js';
import { checkNode, looksLikeNode } from './check-node.js';
import { type ContentRules, xmlNode } from './descriptors.js';
import { refuseLongUri } from './long-uris.js';
import { isMarkedNode, markNode } from './node-marks.js';
import { printContent } from './print-nodes.js';
import { toContent, toXmlNode } from './to-nodes.js';
import { PARENT_NAMESPACE } from './xml-node.js';

const optionScope = ({ settings }: Planner): NamespaceScope =>
  new NamespaceScope(undefined, new Map(Object.entries(xmlOptions(settings).namespaces ?? {})));

const bare = ({ layout, label }: Site): Site => ({ layout, label, traits: {} });

/** An element is like a map in that it is neither text nor a list, and has no declared keys. */
const nodeWire = <R extends Rule>(text: R): Wire<R> => withContent({ kind: 'map', key: text, value: text }, 'element');

/** The one element that a node stands for. */
function elementIn(given: unknown, context: Context): ParsedNode | typeof FAILED {
  const node = given as ParsedNode;
  if (isMany(node) && context.settings.duplicateKeys === 'fail') return repeated(node, context);
  const element = node.role === 'whole' ? (node.children[0] as ParsedNode) : single(node);
  if (element.role === 'list') return context.mismatch('an element', node, xmlInput as never);
  return refuseLongUri(element, true, context) ?? element;
}

const nodes: RuleFactory = {
  reader: (_type, site, planner) => ({
    wire: nodeWire(planner.reader(t.string, bare(site))),
    read(node, context) {
      const element = elementIn(node, context);
      if (element === FAILED) return FAILED;
      if (!isAttribute(element)) return markNode(toXmlNode(element));
      const hint = '@XmlAnyAttribute keeps attributes, and @XmlMixed text';
      return context.fail('wrong-type', 'expected an element, found an attribute or text', node, hint);
    },
  }),
  writer(_type, site, planner) {
    const output = planner.output(site.layout);
    const scope = optionScope(planner);
    return {
      wire: nodeWire(planner.writer(t.string, bare(site))),
      write(value, context) {
        const node = checkNode(value, scope, output, context);
        return node === FAILED ? FAILED : new WholeElement(node);
      },
    };
  },
};

const markup: RuleFactory = {
  reader: () => ({
    wire: withContent({ kind: 'string' }, 'markup'),
    empty: () => '',
    read(node, context) {
      const element = elementIn(node, context);
      if (element === FAILED) return FAILED;
      if (element.value === null) return context.mismatch('markup', element, xmlInput as never);
      const uri = element.uri ?? '';
      return printContent(toContent(element), new NamespaceScope(undefined, new Map([['', uri]])), uri);
    },
  }),
  writer(_type, _site, planner) {
    const namespaces = Object.entries({ xsi: XSI, ...xmlOptions(planner.settings).namespaces, '': PARENT_NAMESPACE });
    const declarations = namespaces.map(([prefix, uri]) => ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(uri)}"`);
    const start = `<innerXml${declarations.join('')}>`;
    return {
      wire: withContent({ kind: 'string' }, 'markup'),
      write(value, context) {
        if (typeof value !== 'string') return misfit(context, 'a string', value);
        if (value === '') return value;
        try {
          // What is written is the parsed tree and never the text, so it cannot reach outside its element.
          const { root } = parseText(`${start}${value}</innerXml>`, new TreeBuilder(context.maxDepth - context.depth));
          return new Fragment(toContent(root));
        } catch (error) {
          if (!(error instanceof ParseError)) throw error;
          const { line = 1, column = 1 } = error;
          const where = `its line ${line}, column ${line === 1 ? Math.max(column - start.length, 1) : column}`;
          const hint = 'close each element, declare each prefix, and write & and < in text as &amp; and &lt;';
          return context.fail(
            'invalid-value',
            `expected markup, found text that is malformed at ${where}`,
            undefined,
            hint,
          );
        }
      },
    };
  },
};

const qualifiedNames: RuleFactory = {
  reader: () => ({
    wire: { kind: 'string' },
    read(given, context) {
      const node = given as ParsedNode;
      const text = xmlInput.scalar(node);
      if (typeof text !== 'string') return context.mismatch('a QName', node, xmlInput as never);
      if (refuseLongUri(single(node), false, context)) return FAILED;
      const [prefix, name] = splitName(text.trim());
      const uri = single(node).scope?.uriOf(prefix) ?? '';
      // A value from user code has no declarations in scope, so it has to be in the form `{uri}name`.
      const found = parseKey(single(node).uri === undefined ? text : `{${uri}}${name}`);
      if (!found) return context.fail('invalid-value', 'expected a QName, found other text', node);
      if (found.uri || !prefix) return clarkName(found);
      return context.fail('invalid-value', 'expected a QName, found one whose prefix is not declared', node);
    },
  }),
  writer(_type, _site, planner) {
    const scope = optionScope(planner);
    return {
      wire: { kind: 'string' },
      write(value, context) {
        if (typeof value !== 'string') return misfit(context, 'a string', value);
        const name = parseKey(value, (prefix) => scope.uriOf(prefix));
        const hint = "write it as '{uri}name', or declare its prefix in namespaces";
        return name
          ? new QNameText([name])
          : context.fail('invalid-value', 'expected a QName, found other text', undefined, hint);
      },
    };
  },
};

const isNodeType = (type: TypeLike): boolean => presentType(type).kind === 'xml.node';

/** Core writes a plain object that has no declared type as such a record. */
const isUntypedRecord = ({ kind, of }: Type): boolean =>
  kind === 'record' && presentType(of.at(-1) as TypeLike).kind === 'any';

export const contentRules: ContentRules = {
  xmlContent: { 'xml.node': nodes, 'xml.inner': markup, 'xml.qname': qualifiedNames },
  writer(type: Type, site, planner) {
    if (site.traits.serialize) return undefined;
    // A plain object may stand in for an instance, so a union would try its classes on an `XmlNode` too.
    const option = type.kind === 'union' ? type.of.find(isNodeType) : undefined;
    if (!option && (site.host || !isUntypedRecord(type))) return undefined;
    const inner = planner.writer(type, skipping(site, contentRules));
    const node = option ? planner.writer(option, restarted(site)) : planner.writer(xmlNode, bare(site));
    const isNode = option ? looksLikeNode : isMarkedNode;
    return { wire: inner.wire, write: (value, context) => (isNode(value) ? node : inner).write(value, context) };
  },
};
