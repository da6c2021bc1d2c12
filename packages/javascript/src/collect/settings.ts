import { folderOf, type JsonObject, joinPath } from '@adaptive-tests/core/kit';
import type { CallExpression, NewExpression, Node, Program } from 'oxc-parser';
import { fromRoot, ROOT } from '../resolve/alias.ts';
import { callableOf, dottedName, entriesOf, keyOf, soleResult, unwrap } from '../syntax/nodes.ts';
import { Tree } from '../syntax/tree.ts';

// Reads a runner's configuration without running it. What the text does not show is `undefined`.

const KEYS = new Set(['alias', 'moduleNameMapper', 'modulePaths', 'moduleDirectories', 'root']);
const MOST_STEPS = 20_000;

type Arguments = ReadonlyMap<string, unknown>;

const areStrings = (values: readonly unknown[]): values is string[] =>
  values.every((value) => typeof value === 'string');

class Constants {
  private readonly values = new Map<string, Node>();
  private readonly open = new Set<Node>();
  private steps = 0;

  constructor(
    tree: Tree,
    private readonly path: string,
  ) {
    for (const node of tree.nodes) {
      if (node.type === 'FunctionDeclaration' && node.id) this.values.set(node.id.name, node);
      if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init)
        this.values.set(node.id.name, node.init);
    }
  }

  private resolved(parts: readonly string[]): string {
    const inside = parts.reduce(
      (base, part) => (part.startsWith(ROOT) ? part.slice(ROOT.length) : joinPath(base, part)),
      folderOf(this.path),
    );
    return fromRoot(inside) + (inside && parts.at(-1)?.endsWith('/') && parts.at(-1) !== ROOT ? '/' : '');
  }

  private call(node: CallExpression | NewExpression, given: Arguments): unknown {
    const name = dottedName(node.callee) ?? '';
    const values = node.arguments.map((argument) => this.of(argument, given));
    const local = this.values.get(name);
    const helper = local?.type === 'FunctionDeclaration' ? local : callableOf(local);
    if (helper) {
      const named = helper.params.map((parameter, at): [string, unknown] => [dottedName(parameter) ?? '', values[at]]);
      return this.of(soleResult(helper), new Map(named));
    }
    if (!areStrings(values)) return undefined;
    const [first = '', second] = values;
    if (/(^|\.)(resolve|join|cwd)$/.test(name))
      return name === 'require.resolve' && !first.startsWith('.') ? first : this.resolved(values);
    if (/(^|\.)dirname$/.test(name)) return this.resolved([first, '..']);
    if (name === 'URL') return second && this.resolved([second, '..', first]);
    return /(^|\.)(fileURLToPath|normalize|normalizePath)$/.test(name) ? first : undefined;
  }

  private named(name: string | undefined, given: Arguments): unknown {
    if (name === undefined || given.has(name)) return given.get(name ?? '');
    if (name === '__dirname' || name === 'import.meta.dirname') return fromRoot(folderOf(this.path));
    if (name === '__filename' || name === 'import.meta.url') return fromRoot(this.path);
    return this.of(this.values.get(name));
  }

  private evaluate(node: Node, given: Arguments): unknown {
    const joined = (parts: unknown[]): unknown => (areStrings(parts) ? parts.join('') : undefined);
    switch (node.type) {
      case 'Literal':
        return 'regex' in node ? { source: node.regex.pattern } : typeof node.value === 'string' && node.value;
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value, tail }, at) => [
            value.cooked,
            tail ? '' : this.of(node.expressions[at], given),
          ]),
        );
      case 'BinaryExpression':
        return joined([this.of(node.left, given), this.of(node.right, given)]);
      case 'ArrayExpression':
        return node.elements.flatMap((item) => this.of(item?.type === 'SpreadElement' ? item.argument : item, given));
      case 'ObjectExpression':
        return Object.fromEntries(
          node.properties.flatMap((part) =>
            part.type === 'Property'
              ? [[keyOf(part.key, part.computed) ?? '\0', this.of(part.value, given)]]
              : Object.entries(this.of(part.argument, given) ?? {}),
          ),
        );
      case 'CallExpression':
      case 'NewExpression':
        return this.call(node, given);
      case 'MemberExpression':
        if (keyOf(node.property, node.computed) === 'pathname') return this.of(node.object, given);
        return this.named(dottedName(node), given);
      default:
        return this.named(dottedName(node), given);
    }
  }

  of(node: Node | null | undefined, given: Arguments = new Map()): unknown {
    if (!node || this.open.has(node) || ++this.steps > MOST_STEPS) return undefined;
    this.open.add(node);
    const value = this.evaluate(unwrap(node), given);
    this.open.delete(node);
    return value;
  }
}

/** The settings that bear on module paths, from each object of the file that has one. */
export function settingsIn(program: Program, path: string): JsonObject[] {
  const tree = new Tree(program);
  const constants = new Constants(tree, path);
  return tree.nodes.flatMap((node) => {
    const entries = node.type === 'ObjectExpression' ? entriesOf(node) : [];
    if (!entries.some(([key]) => KEYS.has(key))) return [];
    const wanted = entries.filter(([key]) => KEYS.has(key) || key === 'rootDir');
    return [Object.fromEntries(wanted.map(([key, value]) => [key, constants.of(value)]))];
  });
}
