import { applyEdits, extensionOf, nestsDeeperThan, type TextEdit } from '@adaptive-tests/core/kit';
import type { ArrayExpression, Node, ObjectExpression, ObjectProperty, Program } from 'oxc-parser';
import { callableOf, dottedName, keyOf, stringOf, unwrap } from '../syntax/nodes.ts';
import { parse } from '../syntax/parse.ts';
import { Tree } from '../syntax/tree.ts';

/** Why a file cannot be edited safely. */
export class Unsafe extends Error {}

const AS_MODULE = 'export default ';
const DEEPEST = 200;
/** Calls that give back what they are given, as far as our settings go. */
const PASSES_ON = /^(define\w*(Config|Project|Workspace)|getViteConfig|createJestConfig|Promise\.resolve)$/;

export function propertyOf(object: ObjectExpression, key: string): ObjectProperty | undefined {
  return object.properties.findLast(
    (entry): entry is ObjectProperty => entry.type === 'Property' && keyOf(entry.key, entry.computed) === key,
  );
}

export const isSpread = (node: Node): boolean => node.type === 'SpreadElement';

/** A runner's settings in JavaScript, TypeScript or JSON. They are read, and never run. */
export class SettingsFile {
  readonly isJson: boolean;
  /** What the nodes' offsets refer to. */
  readonly text: string;
  readonly program: Program;
  readonly tree: Tree;

  constructor(
    readonly path: string,
    saved: string,
  ) {
    this.isJson = /^\.jsonc?$/.test(extensionOf(path));
    this.text = this.isJson ? AS_MODULE + saved : saved;
    if (nestsDeeperThan(saved, DEEPEST)) throw new Unsafe('it is nested too deeply');
    const { program, problem } = parse(this.text, path);
    if (problem) throw new Unsafe(`it has a ${problem}`);
    this.program = program;
    this.tree = new Tree(program);
  }

  edited(edits: readonly TextEdit[]): string {
    return applyEdits(this.text, edits).slice(this.isJson ? AS_MODULE.length : 0);
  }

  source({ start, end }: Node): string {
    return this.text.slice(start, end);
  }

  /** A string, in the file's own kind of quotes. */
  quoted(value: string): string {
    const first = this.tree.nodes.find((node) => node.type === 'Literal' && typeof node.value === 'string');
    const isDouble = this.isJson || /['\\]/.test(value) || (first && this.text[first.start] === '"');
    return isDouble ? JSON.stringify(value) : `'${value}'`;
  }

  entry(key: string, value: string): string {
    return `${this.isJson ? JSON.stringify(key) : key}: ${value}`;
  }

  /** The literals that hold the settings: one for each way in which the file can end. package.json has them under `key`. */
  settings(key: string): (ObjectExpression | ArrayExpression)[] {
    const exported = this.tree.nodes.flatMap((node): Node[] => {
      if (node.type === 'ExportDefaultDeclaration') return [node.declaration];
      if (node.type === 'TSExportAssignment') return [node.expression];
      return node.type === 'AssignmentExpression' && dottedName(node.left) === 'module.exports' ? [node.right] : [];
    });
    if (exported.length === 0) throw new Unsafe('it exports no settings that can be seen');
    const literals = [...new Set(exported.flatMap((node) => this.literalsOf(node)))];
    const [manifest] = literals;
    if (!/(^|\/)package\.json$/.test(this.path) || manifest?.type !== 'ObjectExpression') return literals;
    const own = propertyOf(manifest, key);
    return own ? this.literalsOf(own.value) : [];
  }

  objects(key: string): ObjectExpression[] {
    const literals = this.settings(key);
    const objects = literals.filter((literal) => literal.type === 'ObjectExpression');
    if (objects.length < literals.length || objects.length === 0) throw new Unsafe('its settings are not an object');
    return objects;
  }

  /** The object and array literals that an expression can stand for. */
  literalsOf(wrapped: Node, depth = 0): (ObjectExpression | ArrayExpression)[] {
    const node = unwrap(wrapped);
    if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression') return [node];
    const inner = depth < DEEPEST / 10 ? this.behind(node) : [];
    if (inner.length === 0) throw new Unsafe(`${this.source(node).split('\n')[0]} is worked out when it runs`);
    return inner.flatMap((each) => this.literalsOf(each, depth + 1));
  }

  /** The projects that a list spells out. The others it names by their paths. */
  inlineProjects(list: Node, depth = 0): ObjectExpression[] {
    return this.literalsOf(list, depth).flatMap((literal) => {
      if (literal.type === 'ObjectExpression') return [literal];
      const entries = literal.elements.flatMap((entry) =>
        entry?.type === 'SpreadElement' ? entry.argument : (entry ?? []),
      );
      return entries
        .filter((entry) => stringOf(entry) === undefined)
        .flatMap((entry) => this.inlineProjects(entry, depth + 1));
    });
  }

  /** Refuses a file that sets one of these keys after the literal is made. */
  checkUnassigned(keys: readonly string[]): void {
    for (const node of this.tree.nodes) {
      const target = node.type === 'AssignmentExpression' ? dottedName(node.left) : undefined;
      const isMerged = node.type === 'CallExpression' && dottedName(node.callee) === 'Object.assign';
      const isEnvironment = this.source(node).startsWith('Object.assign(process.env');
      if ((isMerged && !isEnvironment) || keys.some((key) => target?.endsWith(`.${key}`)))
        throw new Unsafe(`${target ?? 'Object.assign'} changes its settings when it runs`);
    }
  }

  private behind(node: Node): Node[] {
    if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
    if (node.type === 'AwaitExpression') return [node.argument];
    if (node.type === 'Identifier') return this.valuesNamed(node.name);
    if (node.type === 'CallExpression') {
      const name = dottedName(node.callee) ?? '';
      // Vite's merge joins the lists of plugins, so the last part will do.
      if (name === 'mergeConfig' && /(^|\/)vite[^/]*$/.test(this.path)) return node.arguments.slice(1, 2);
      return PASSES_ON.test(name) ? node.arguments.slice(0, 1) : [];
    }
    const callable = node.type === 'FunctionDeclaration' ? node : callableOf(node);
    if (!callable?.body) return [];
    if (callable.body.type !== 'BlockStatement') return [callable.body];
    const ownerOf = (inner: Node): Node | undefined =>
      [...this.tree.around(inner)].find((outer) => outer.type === 'FunctionDeclaration' || callableOf(outer) === outer);
    return this.tree.nodes.flatMap((inner) =>
      inner.type === 'ReturnStatement' && inner.argument && ownerOf(inner) === callable ? [inner.argument] : [],
    );
  }

  /** The value of a name that the file declares once and never assigns. */
  private valuesNamed(name: string): Node[] {
    const values = this.tree.nodes.flatMap((node): (Node | null)[] => {
      if (node.type === 'VariableDeclarator') return dottedName(node.id) === name ? [node.init] : [];
      if (node.type === 'FunctionDeclaration') return node.id?.name === name ? [node] : [];
      return node.type === 'AssignmentExpression' && dottedName(node.left) === name ? [null] : [];
    });
    return values.length === 1 && values[0] ? [values[0]] : [];
  }
}
