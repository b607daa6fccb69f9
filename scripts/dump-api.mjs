import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const { factory } = ts;

/** A private constructor is part of the API: it forbids `new`. */
const isPrivate = (member) =>
  member.name !== undefined &&
  (ts.isPrivateIdentifier(member.name) || (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0);

function withoutPrivateMembers(node) {
  if (!ts.isClassDeclaration(node)) return node;
  const members = node.members.filter((member) => !isPrivate(member));
  return factory.updateClassDeclaration(
    node,
    node.modifiers,
    node.name,
    node.typeParameters,
    node.heritageClauses,
    members,
  );
}

const nameOf = (node) => (ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node).name?.text ?? '';

/** Stable, so that overloads keep their order, which decides between them. */
const sortedByName = (nodes) => nodes.toSorted((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)));

/**
 * A bundled declaration file as text that changes only when the API does: no comments, no private members, and an
 * order that does not depend on the source files. It has the types that exports mention, exported or not.
 */
export function dumpApi(name, declarations) {
  const source = ts.createSourceFile('index.d.ts', declarations, ts.ScriptTarget.Latest, true);
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, source);

  /** A line for each name, so that a diff shows which one came or went. */
  function linesOf(statement) {
    const [verb, list] = ts.isImportDeclaration(statement)
      ? ['import', statement.importClause?.name ? undefined : statement.importClause?.namedBindings]
      : ['export', statement.exportClause];
    const from = statement.moduleSpecifier ? ` from ${print(statement.moduleSpecifier)}` : '';
    const kind = statement.isTypeOnly ? 'type ' : '';
    return list?.elements?.map((one) => `${verb} { ${kind}${print(one)} }${from};`) ?? [print(statement)];
  }

  const isList = (statement) => ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
  const lists = source.statements.filter(isList).flatMap(linesOf).sort();
  const declared = sortedByName(source.statements.filter((statement) => !isList(statement)));
  return `${[
    `// The public API of ${name}. \`npm run api\` writes this file.`,
    lists.join('\n'),
    ...declared.map(withoutPrivateMembers).map(print),
  ].join('\n\n')}\n`;
}
