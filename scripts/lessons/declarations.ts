import { parse } from 'graphql';
import { type ESTree, parseSync } from 'vite';

interface Declaration {
  name: string;
  start: number;
  end: number;
}

const nameOf = (node: ESTree.Node | null) =>
  node && 'name' in node ? `${node.type === 'PrivateIdentifier' ? '#' : ''}${node.name}` : '';

function inStatement(statement: ESTree.Directive | ESTree.Statement): Declaration[] {
  const { start, end } = statement;
  const node = 'declaration' in statement ? statement.declaration : statement;
  if (node?.type === 'VariableDeclaration')
    return node.declarations.map(({ id }) => ({ name: nameOf(id), start, end }));
  if (!node || !('id' in node)) return [];
  const name = nameOf(node.id);
  const members = (node.type === 'ClassDeclaration' ? node.body.body : []).flatMap((member) =>
    'key' in member ? { name: `${name}.${nameOf(member.key)}`, start: member.start, end: member.end } : [],
  );
  return [{ name, start, end }, ...members];
}

/** What a file declares at its top level, and where in its text. */
export function declarationsIn(file: string, text: string): Declaration[] {
  if (!file.endsWith('.graphql')) return parseSync(file, text).program.body.flatMap(inStatement);
  return parse(text).definitions.flatMap((node) =>
    'name' in node && node.name && node.loc
      ? { name: node.name.value, start: node.loc.start, end: node.loc.end }
      : [],
  );
}
