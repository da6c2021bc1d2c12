import type { TypeValue, ValueId } from '@adaptive-tests/core';
import { type UsesBuilder, wordSet } from '@adaptive-tests/core/kit';
import { libraryMayHave } from '../link/may-give.ts';
import { type Cursor, PRIMITIVES } from '../syntax/cursor.ts';
import { headOf, isCapitalized, parentOf, qualify, shortName } from '../syntax/names.ts';
import { type ImportNode, type MemberNode, nestingOf, type TypeNode, type Unit } from '../syntax/tree.ts';
import { lastTypeArgument, rawType, readType } from '../syntax/types.ts';
import { CONTAINERS, containerOf } from './libraries.ts';

const BUILT_IN = new Set([...PRIMITIVES, ...wordSet('Boolean Character Class Double Integer Long Object String')]);

/** A class whose body is being read. */
interface Enclosing {
  node: TypeNode;
  type: ValueId;
  parents: ValueId[];
  /** The qualified name of the innermost type that `Facts` has. */
  scope: string;
}

/** What names mean at the place that is being read. All that it knows of classes comes from the outline scanner. */
export class Scopes {
  private readonly classes: Enclosing[] = [];
  private readonly values = new Map<TypeNode, [ValueId, TypeValue]>();
  private readonly unions = new Map<string, ValueId>();
  private readonly imports: Map<string, ImportNode>;
  private readonly inFacts: Set<TypeNode>;

  constructor(
    readonly uses: UsesBuilder,
    readonly unit: Unit,
    readonly cursor: Cursor,
  ) {
    this.imports = new Map(unit.imports.filter((one) => !one.isWildcard).map((one) => [shortName(one.name), one]));
    this.inFacts = new Set(unit.types);
  }

  /** Types and variables have separate names, so a type's is kept with a prefix. */
  declareType(name: string, value: ValueId = this.uses.unknown): void {
    this.uses.declareFromHere(`type ${name}`, value);
  }

  isKnownType(name: string): boolean {
    const isImported = this.imports.get(name)?.kind === 'type';
    return isImported || this.uses.isDeclared(`type ${name}`) || this.unit.types.some((type) => type.name === name);
  }

  type(name: string): ValueId {
    const { uses } = this;
    const [head = '', ...rest] = name.split('.');
    if (uses.isDeclared(`type ${head}`)) return rest.length === 0 ? uses.lookUp(`type ${head}`) : uses.unknown;
    if (BUILT_IN.has(name) && !this.isKnownType(name)) return uses.foreign;
    return uses.value({ kind: 'name', name, scope: this.classes.at(-1)?.scope ?? this.unit.package });
  }

  /** The type that is written at an offset, without its annotations. */
  typeTextAt(offset: number): string {
    return readType(this.cursor.moveTo(offset)) ?? '';
  }

  /** A value whose declared type is written like this. */
  instance(text: string): ValueId {
    const { uses } = this;
    if (text.endsWith('[]')) return containerOf(uses, this.instance(text.slice(0, -2)));
    if (text === '' || text.startsWith('?')) return uses.unknown;
    const name = rawType(text);
    if (this.isContainer(name))
      return containerOf(uses, this.instance(lastTypeArgument(text).replace(/^\? extends /, '')));
    const of = this.type(name);
    return of === uses.foreign ? of : uses.value({ kind: 'instance', of });
  }

  isContainer(name: string): boolean {
    if (!CONTAINERS.has(shortName(name))) return false;
    if (name.includes('.') || this.isKnownType(name)) return headOf(this.imports.get(name)?.name ?? name) === 'java';
    return name === 'Iterable' || this.unit.imports.some((one) => one.isWildcard && one.name === 'java.util');
  }

  valueOf(node: TypeNode): [ValueId, TypeValue] {
    const known = this.values.get(node);
    if (known) return known;
    const value: TypeValue = { kind: 'type', parents: [], slots: [], ...(node.name && { name: node.name }) };
    const scope = qualify(this.unit.package, ...nestingOf(node.outer));
    if (this.inFacts.has(node)) value.declared = this.uses.value({ kind: 'name', name: node.name, scope });
    else value.open = node.kind === 'enum';
    this.values.set(node, [this.uses.type(value), value]);
    return this.valueOf(node);
  }

  /** Gives a class its slots, and runs `read` with its members in scope. `base` is what an anonymous class extends. */
  inClass(node: TypeNode, read: () => void, base?: ValueId): ValueId {
    const { uses } = this;
    const [type, value] = this.valueOf(node);
    const named = [...node.extends, ...node.implements].filter((name) => !/^(Serializable|Cloneable)$/.test(name));
    value.parents = base === undefined ? named.map((name) => this.type(name)) : [base];
    const around = this.classes.at(-1)?.scope ?? this.unit.package;
    const scope = this.inFacts.has(node) ? qualify(around, node.name) : around;
    this.classes.push({ node, type, parents: value.parents, scope });
    uses.inBlock(() => {
      for (const { name } of node.typeParameters) this.declareType(name);
      for (const member of node.members) if (member.kind !== 'constructor') this.addMember(member, node, value);
      read();
    });
    this.classes.pop();
    return type;
  }

  private addMember(member: MemberNode, owner: TypeNode, { slots, parents }: TypeValue): void {
    const { uses } = this;
    const { name, kind, annotations, keywords, typeParameters = [] } = member;
    const span = this.cursor.span(member.at);
    const held = uses.inBlock(() => {
      for (const parameter of typeParameters) this.declareType(parameter.name);
      return this.instance(`${member.type}${'isVariadic' in member && member.isVariadic ? '[]' : ''}`);
    });
    if (kind === 'method' || kind === 'component')
      slots.push(uses.slot(name, span, uses.value({ kind: 'function', returns: held })));
    if (kind !== 'method') slots.push(uses.slot(name, span, uses.declareFromHere(name, held, true)));
    // `@Override` also marks the accessor of a record's component.
    const isAccessor = owner.members.some((one) => one.kind === 'component' && one.name === name);
    if (kind !== 'method' || parents.length === 0 || isAccessor) return;
    if (annotations.some((one) => shortName(one.name) === 'Override')) uses.member(this.anyOf(parents), name, span);
    else if (annotations.length === 0 && keywords.join() === 'public' && this.classes.length > 1)
      uses.member(this.anyOf(parents), name, span, { effect: 'probes' });
  }

  /** A type that has the members of all of these, as a class that inherits from them would. */
  private anyOf(types: ValueId[]): ValueId {
    if (types.length < 2) return types[0] ?? this.uses.unknown;
    const union = this.unions.get(types.join()) ?? this.uses.type({ kind: 'type', parents: types, slots: [] });
    this.unions.set(types.join(), union);
    return union;
  }

  enclosingType(): ValueId {
    return this.classes.at(-1)?.type ?? this.uses.unknown;
  }

  /** `this`, or with a name `Outer.this`. */
  self(name?: string): ValueId {
    const of = this.classes.findLast(({ node }) => name === undefined || node.name === name)?.type;
    return of === undefined ? this.uses.unknown : this.uses.value({ kind: 'instance', of });
  }

  /** `super`, or with a name `Outer.super` or `Interface.super`. */
  parent(name?: string): ValueId {
    const around = this.classes.findLast(({ node }) => name === undefined || node.name === name);
    if (!around) return name === undefined ? this.uses.unknown : this.instance(name);
    const [of] = around.node.name === '' || around.node.extends.length > 0 ? around.parents : [];
    return of === undefined ? this.uses.foreign : this.uses.value({ kind: 'instance', of });
  }

  /** The class around that declares a method of this name itself. */
  declaring(method: string): ValueId | undefined {
    const isIt = ({ name, kind }: MemberNode): boolean =>
      name === method && (kind === 'method' || kind === 'component');
    return this.classes.findLast(({ node }) => node.members.some(isIt))?.type;
  }

  /** What has a member that is named with no qualifier, and that the file does not declare. Undefined where nothing can. */
  ownerOf(name: string, isMethod: boolean): ValueId | undefined {
    const single = this.imports.get(name);
    const imported = single?.kind === 'static' ? this.type(parentOf(single.name)) : undefined;
    // An import of the method `mock` does not hide an inherited field `mock`.
    if (imported !== undefined && (isMethod || isCapitalized(name))) return imported;
    const heirs = this.classes.filter(({ parents, node }) => parents.length > 0 || node.kind === 'enum').reverse();
    const wildcards = this.unit.imports
      .filter((one) => one.kind === 'static' && one.isWildcard && libraryMayHave(one.name, name))
      .map((one) => this.type(one.name));
    const owners = [...heirs.map(({ type }) => type), ...(imported === undefined ? wildcards : [imported])];
    return owners.length > 0 ? this.anyOf(owners) : undefined;
  }
}
