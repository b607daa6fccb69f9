import ts from 'typescript';
import { declaredNames } from './excerpt.js';

/** The module through which an instrumented recipe reaches `Spellings.note`. */
export const SPELLINGS_MODULE = 'playground:spellings';

function isHandedOver(node: ts.Node): node is ts.Expression {
  const { parent } = node;
  if (!parent || !ts.isExpression(node) || ts.isSpreadElement(node) || ts.isOmittedExpression(node)) return false;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.arguments?.includes(node) === true;
  return ts.isArrayLiteralExpression(parent) || (ts.isPropertyAssignment(parent) && parent.initializer === node);
}

/** Makes a recipe report the source text of each value that it passes as an argument, an item or a property. */
export const instrument: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const topLevel = new Set(file.statements.flatMap(declaredNames));
  const isWorthNoting = (node: ts.Expression): boolean =>
    ts.isIdentifier(node)
      ? topLevel.has(node.text)
      : !ts.isObjectLiteralExpression(node) && !ts.isArrayLiteralExpression(node);

  function noted(value: ts.Expression, text: string): ts.Expression {
    const note = factory.createCallExpression(
      factory.createIdentifier('require'),
      [],
      [factory.createStringLiteral(SPELLINGS_MODULE)],
    );
    return factory.createCallExpression(note, [], [value, factory.createStringLiteral(text)]);
  }

  function visit(node: ts.Node): ts.Node {
    if (ts.isClassLike(node)) return node;
    if (ts.isShorthandPropertyAssignment(node) && isWorthNoting(node.name)) {
      return factory.createPropertyAssignment(node.name.text, noted(node.name, node.name.text));
    }
    const visited = ts.visitEachChild(node, visit, context);
    return isHandedOver(node) && isWorthNoting(node) ? noted(visited as ts.Expression, node.getText(file)) : visited;
  }

  return ts.visitEachChild(file, visit, context);
};

const quote = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

/** Turns the types and options that a recipe gave to its mappers back into source text. */
export class Spellings {
  private readonly texts = new WeakMap<object, string>();

  readonly note = <T>(value: T, text: string): T => {
    if (Object(value) === value && !this.texts.has(value as object)) this.texts.set(value as object, text);
    return value;
  };

  /** As the recipe spelled it, else as a literal or a name. */
  of(value: unknown): string {
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (Object(value) !== value) return String(value);
    const noted = this.texts.get(value as object);
    if (noted) return noted;
    if (typeof value === 'function') return value.name;
    if (Array.isArray(value)) return `[${value.map((item) => this.of(item)).join(', ')}]`;
    const entries = Object.entries(value as object).map(([key, item]) => {
      if (!/^[a-z_$][\w$]*$/i.test(key)) return `${quote(key)}: ${this.of(item)}`;
      return this.of(item) === key ? key : `${key}: ${this.of(item)}`;
    });
    return `{ ${entries.join(', ')} }`;
  }
}
