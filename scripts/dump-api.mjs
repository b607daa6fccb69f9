import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const { factory } = ts;

/** A private constructor is part of the API: it forbids `new`. */
const isPrivate = (member) =>
  member.name !== undefined &&
  (ts.isPrivateIdentifier(member.name) || (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0);

/** To a caller, a getter with a setter is a field. */
function withAccessorsAsFields(members) {
  const hasPair = (member, isOther) => members.some((other) => isOther(other) && other.name.text === member.name.text);
  return members.flatMap((member) => {
    if (ts.isSetAccessor(member) && hasPair(member, ts.isGetAccessor)) return [];
    if (!ts.isGetAccessor(member) || !hasPair(member, ts.isSetAccessor)) return member;
    return factory.createPropertyDeclaration(member.modifiers, member.name, undefined, member.type, undefined);
  });
}

function withoutPrivateMembers(node) {
  if (!ts.isClassDeclaration(node)) return node;
  const members = withAccessorsAsFields(node.members.filter((member) => !isPrivate(member)));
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

const parse = (file) => ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
const isList = (statement) => ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
const isLocal = ({ moduleSpecifier }) => moduleSpecifier?.text.startsWith('.') === true;

/** The declaration files of the entries, and then those that the bundler has made of what they share. */
function filesOf(entries) {
  const files = new Map(entries.map((file) => [file, parse(file)]));
  for (const [file, { statements }] of files) {
    for (const { moduleSpecifier } of statements.filter(isLocal)) {
      const shared = join(dirname(file), moduleSpecifier.text.replace(/\.js$/, '.d.ts'));
      if (!files.has(shared)) files.set(shared, parse(shared));
    }
  }
  return [...files.values()];
}

/** A line for each name, so that a diff shows which one came or went. `values` are the names that exist at run time. */
function linesOf(statement, values) {
  const [verb, list] = ts.isImportDeclaration(statement)
    ? ['import', statement.importClause?.name ? undefined : statement.importClause?.namedBindings]
    : ['export', statement.exportClause];
  if (verb === 'import' && isLocal(statement)) return [];
  if (verb === 'export' && values && (isLocal(statement) || !statement.moduleSpecifier)) {
    return list.elements.map(({ name }) => `export { ${values.has(name.text) ? '' : 'type '}${name.text} };`);
  }
  const from = statement.moduleSpecifier ? ` from ${print(statement.moduleSpecifier)}` : '';
  const kind = statement.isTypeOnly ? 'type ' : '';
  return list?.elements?.map((one) => `${verb} { ${kind}${print(one)} }${from};`) ?? [print(statement)];
}

/**
 * A package's bundled declarations as text that changes only when the API does: no comments, no private members, and
 * an order that does not depend on the source files. It has the types that exports mention, exported or not.
 * `entries` has the declaration file of each name that the package is imported by, its own first.
 */
export function dumpApi(entries) {
  const files = filesOf([...entries.values()]);
  const statements = files.flatMap((file) => file.statements);
  const declared = sortedByName(statements.filter((statement) => !isList(statement)));
  const isValue = (node) => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node);
  // Across its own files, the bundler no longer marks which exports are types.
  const values = files.length > 1 ? new Set(declared.filter(isValue).map(nameOf)) : undefined;
  const listed = (some) => [...new Set(some.flatMap((each) => linesOf(each, values)))].sort().join('\n');
  const imports = statements.filter((each) => ts.isImportDeclaration(each) && (each.importClause || !values));
  const exportsOf = (index) => files[index].statements.filter(ts.isExportDeclaration);
  const [name, ...others] = entries.keys();
  const printDeclaration = (node) =>
    printer.printNode(ts.EmitHint.Unspecified, withoutPrivateMembers(node), node.getSourceFile());
  return `${[
    `// The public API of ${name}. \`npm run api\` writes this file.`,
    listed([...imports, ...exportsOf(0)]),
    ...others.map((other, index) => `// From ${other}:\n${listed(exportsOf(index + 1))}`),
    ...declared.map(printDeclaration),
  ].join('\n\n')}\n`;
}
