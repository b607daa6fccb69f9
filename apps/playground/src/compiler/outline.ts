import ts from 'typescript';
import type { Outline, Span } from '../report.js';

const spanOf = (node: ts.Node): Span => ({ from: node.getStart(), to: node.getEnd() });

const textOf = (name: ts.Node): string => (ts.isStringLiteral(name) ? name.text : name.getText());

function membersOf({ members }: ts.ClassLikeDeclaration): ts.Node[] {
  return members.flatMap((member): ts.Node[] => {
    if (ts.isConstructorDeclaration(member)) return member.parameters.map(({ name }) => name);
    return member.name ? [member.name] : [];
  });
}

/** Mapwright's errors name classes, members and options, but cannot know where in the source those are. */
export function outline(file: ts.SourceFile): Outline {
  const declarations = new Map<string, Span>();
  const options = new Map<string, Span>();
  const exports = new Map<string, Span>();
  const add = (table: Map<string, Span>, name: string, node: ts.Node): void => {
    if (!table.has(name)) table.set(name, spanOf(node));
  };

  function addClass(node: ts.ClassLikeDeclaration): void {
    const name = node.name ?? ts.getNameOfDeclaration(node);
    if (!name) return;
    add(declarations, name.getText(), name);
    for (const member of membersOf(node)) add(declarations, `${name.getText()}.${textOf(member)}`, member);
    if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default) add(exports, 'default', name);
  }

  function addExport({ name, initializer }: ts.VariableDeclaration): void {
    add(exports, name.getText(), name);
    let value = initializer;
    while (value && (ts.isSatisfiesExpression(value) || ts.isAsExpression(value))) value = value.expression;
    if (!value || !ts.isObjectLiteralExpression(value)) return;
    for (const { name } of value.properties) if (name) add(options, textOf(name), name);
  }

  function visit(node: ts.Node): void {
    if (ts.isClassLike(node)) addClass(node);
    else if (ts.isExportAssignment(node)) add(exports, 'default', node.expression);
    else if (ts.isExportSpecifier(node)) add(exports, node.name.text, node);
    else if (ts.isVariableDeclaration(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) {
      addExport(node);
    }
    ts.forEachChild(node, visit);
  }

  visit(file);
  return { declarations, options, exports };
}
