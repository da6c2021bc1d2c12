import { addTo } from '@adaptive-tests/core/kit';
import type { Node } from 'oxc-parser';
import type { Tree } from './tree.ts';

/** Whether an identifier stands for a variable or a type, and not for a key, a label or another module's name. */
function isVariable(node: Node, parent: Node | undefined): boolean {
  if (!parent) return false;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node || parent.computed;
    case 'JSXMemberExpression':
      return parent.object === node;
    case 'TSQualifiedName':
      return parent.left === node;
    case 'ImportSpecifier':
    case 'ExportSpecifier':
      return parent.local === node;
    case 'JSXOpeningElement':
    case 'JSXClosingElement':
      return parent.name.type === 'JSXIdentifier' && !/^[a-z]/.test(parent.name.name);
    case 'JSXAttribute':
    case 'JSXNamespacedName':
    case 'MetaProperty':
    case 'TSImportType':
    case 'ExportAllDeclaration':
      return false;
    case 'TSEnumMember':
      return parent.id !== node;
    default:
      if ('label' in parent && parent.label === node) return false;
      return !('key' in parent) || parent.key !== node || ('computed' in parent && parent.computed);
  }
}

const BLOCK = /^(BlockStatement|For(In|Of)?Statement|SwitchStatement)$/;
const HOLDS_VAR = /^(Program|StaticBlock|TSModuleBlock|Function(Declaration|Expression)|ArrowFunctionExpression)$/;
const ONLY_A_TYPE = /^TS(InterfaceDeclaration|TypeAliasDeclaration|TypeParameter|MappedType)$/;
const ALSO_A_TYPE = /^(Class|Import|TS(Enum|Module|ImportEquals)Declaration)/;

export type Name = Node & { name: string };

export interface Declaration {
  id: Name;
  /** What declares it: a declarator, a class, an import's specifier, or the function of a parameter. */
  by: Node;
  isParameter: boolean;
}

/** Whether a declaration can give meaning to a name where a type is expected, or else where a value is. */
function declares({ by, isParameter }: Declaration, wanted: 'type' | 'value'): boolean {
  if (ONLY_A_TYPE.test(by.type)) return wanted === 'type';
  return wanted === 'value' || (!isParameter && ALSO_A_TYPE.test(by.type));
}

/** Says which declaration a name refers to. It works a name out when it is first asked about it. */
export class Scopes {
  /** Every place where each name stands as a variable, whatever its scope. */
  readonly variables: Map<string, Name[]> = new Map();
  private readonly places = new Map<Declaration | string, Name[]>();
  private readonly byScope = new Map<string, Map<Node, Declaration[]>>();

  constructor(private readonly tree: Tree) {
    for (const node of tree.nodes) {
      const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier';
      if (isName && isVariable(node, tree.parentOf(node))) addTo(this.variables, node.name, node);
    }
  }

  /** The whole of the pattern in which a name is bound. A plain name is its own pattern. */
  patternAround(id: Node): Node {
    let pattern = id;
    for (const outer of this.tree.around(id)) {
      const isPart =
        outer.type === 'Property'
          ? outer.value === pattern && this.tree.parentOf(outer)?.type === 'ObjectPattern'
          : outer.type === 'AssignmentPattern'
            ? outer.left === pattern
            : /^(ObjectPattern|ArrayPattern|RestElement|TSParameterProperty)$/.test(outer.type);
      if (!isPart) break;
      pattern = outer;
    }
    return pattern;
  }

  private declarationAt(id: Name): [scope: Node | undefined, Declaration] | undefined {
    const pattern = this.patternAround(id);
    const by = this.tree.parentOf(pattern);
    if (!by) return undefined;
    const parameters: unknown[] = 'params' in by ? by.params : by.type === 'CatchClause' ? [by.param] : [];
    if (parameters.includes(pattern)) return [by, { id, by, isParameter: true }];
    const declaration = { id, by, isParameter: false };
    const owner = this.tree.parentOf(by);
    if (by.type === 'TSTypeParameter')
      return [
        owner?.type === 'TSInferType' ? this.nearest(by, /^TSConditional/) : this.tree.parentOf(owner),
        declaration,
      ];
    if (by.type === 'TSMappedType') return [by, declaration];
    if (!by.type.startsWith('Import') ? !('id' in by && by.id === pattern) : !('local' in by)) return undefined;
    if (by.type.endsWith('Expression')) return [by, declaration];
    const isVar = owner?.type === 'VariableDeclaration' && owner.kind === 'var';
    return [this.nearest(by, HOLDS_VAR, ...(isVar ? [] : [BLOCK])), declaration];
  }

  private nearest(node: Node, ...kinds: RegExp[]): Node | undefined {
    for (const outer of this.tree.around(node)) if (kinds.some((kind) => kind.test(outer.type))) return outer;
    return undefined;
  }

  /** Those of the nearest scope that has any. A global has none. `name` asks about another name at the same place. */
  declarationsOf(id: Name, wanted: 'type' | 'value' = 'value', name: string = id.name): Declaration[] {
    let scopes = this.byScope.get(name);
    if (!scopes) {
      scopes = new Map();
      this.byScope.set(name, scopes);
      for (const place of this.variables.get(name) ?? []) {
        const [scope, declaration] = this.declarationAt(place) ?? [];
        if (scope && declaration) addTo(scopes, scope, declaration);
      }
    }
    for (const outer of scopes.size > 0 ? this.tree.around(id) : []) {
      const found = scopes.get(outer)?.filter((declaration) => declares(declaration, wanted));
      if (found?.length) return found;
    }
    return [];
  }

  /** Every place where the variable that a name refers to stands, in source order. */
  placesOf(id: Name): Name[] {
    const keyOf = (place: Name): Declaration | string => this.declarationsOf(place)[0] ?? place.name;
    if (!this.places.has(keyOf(id)))
      for (const place of this.variables.get(id.name) ?? []) addTo(this.places, keyOf(place), place);
    return this.places.get(keyOf(id)) ?? [];
  }
}
