import { childrenOf, type Node } from '@adaptive-tests/tree-sitter';
import { field } from './nodes.ts';

export interface Statement {
  /** Without its decorators, and without the wrapper of an expression. */
  node: Node;
  type: string;
  decorators: Node[];
  /** When it runs. `script` is under `if __name__ == "__main__"`, which an import never reaches. */
  runs: 'always' | 'maybe' | 'script';
}

const COMPOUND = /^((if|try|with|for|while|match)_statement|(elif|else|except|except_group|finally|case)_clause)$/;
const MAIN_GUARD = /^\(?(__name__\s*==\s*["']__main__["']|["']__main__["']\s*==\s*__name__)\)?$/;

function addBranches(compound: Node, runs: Statement['runs'], statements: Statement[]): void {
  const isScript = runs === 'script' || MAIN_GUARD.test(field(compound, 'condition')?.text ?? '');
  for (const child of childrenOf(compound)) {
    if (child.type === 'block') addStatements(child, isScript ? 'script' : 'maybe', statements);
    else if (COMPOUND.test(child.type)) addBranches(child, runs, statements);
  }
}

function addStatements(block: Node, runs: Statement['runs'], statements: Statement[]): void {
  for (const child of childrenOf(block)) {
    const outer = child.type;
    const isDecorated = outer === 'decorated_definition';
    const node = isDecorated
      ? field(child, 'definition')
      : outer === 'expression_statement'
        ? child.firstNamedChild
        : child;
    if (!node) continue;
    const decorators = isDecorated ? childrenOf(child).filter(({ type }) => type === 'decorator') : [];
    statements.push({ node, type: node === child ? outer : node.type, decorators, runs });
    if (COMPOUND.test(outer)) addBranches(child, runs, statements);
  }
}

/** The statements that share the scope of a module or a class body: those under `if`, `try` and the like too. */
export function statementsOf(body: Node | undefined): Statement[] {
  const statements: Statement[] = [];
  if (body) addStatements(body, 'always', statements);
  return statements;
}

export interface Assignment {
  /** More than one in `a = b = 1`. */
  targets: Node[];
  annotation: string | undefined;
  value: Node | undefined;
}

export function assignmentOf(node: Node): Assignment {
  const targets: Node[] = [];
  let value: Node | undefined = node;
  for (; value?.type === 'assignment'; value = field(value, 'right')) {
    const left = field(value, 'left');
    if (left) targets.push(left);
  }
  return { targets, annotation: field(node, 'type')?.text, value };
}
