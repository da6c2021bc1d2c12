import type { Addition, DeclarationType, Definition, Facts } from '@adaptive-tests/core';
import { childrenOf, endLineOf, lineOf, type Node } from '@adaptive-tests/tree-sitter';
import type { DefinitionNotes, FileNotes, Method } from '../notes.ts';
import { isExported, PREDECLARED, visibilityOf } from '../syntax/names.ts';
import { fieldsOf, isAlias, problemOf } from '../syntax/parser.ts';
import { baseName } from '../syntax/type-text.ts';
import { headerOf } from './header.ts';
import { interfaceBody, methodOf, parametersOf, structBody, type TypeBody, typeText } from './members.ts';

const NO_BODY: TypeBody = { members: [], embedded: [] };

class Collector {
  readonly definitions: Map<string, Definition> = new Map();
  readonly additions: Map<string, Addition> = new Map();
  /** The types of constants that count with `iota`. */
  readonly counted: Set<string> = new Set();

  constructor(
    private readonly text: string,
    private readonly header: FileNotes,
  ) {}

  read(node: Node): void {
    const { type } = node;
    if (type === 'function_declaration') this.readFunction(node);
    else if (type === 'method_declaration') this.readMethod(node);
    else if (type === 'type_spec' || type === 'type_alias') this.readType(node);
    else if (type === 'const_spec' || type === 'var_spec') this.readValues(node);
    else if (/^((type|const|var)_declaration|ERROR)$/.test(type))
      for (const child of childrenOf(node)) this.read(child);
  }

  private define(
    nameNode: Node | null,
    node: Node,
    type: DeclarationType,
    details: Partial<Definition> = {},
    ownNotes: DefinitionNotes = {},
  ): void {
    const name = nameNode?.text;
    if (!nameNode || !name || name === '_' || this.definitions.has(name)) return;
    const { packageName, standalone } = this.header;
    const typeParameters = parametersOf(node.childForFieldName('type_parameters'));
    const notes = {
      ...ownNotes,
      ...(typeParameters.length > 0 && { typeParameters }),
      ...(standalone && { standalone }),
    };
    this.definitions.set(name, {
      name,
      type,
      scope: packageName,
      line: lineOf(nameNode),
      endLine: endLineOf(node),
      exported: isExported(name),
      visibility: visibilityOf(name),
      members: [],
      ...details,
      ...(Object.keys(notes).length > 0 && { notes }),
    });
  }

  private readFunction(node: Node): void {
    const parameters = parametersOf(node.childForFieldName('parameters'));
    const results = typeText(node, 'result');
    this.define(node.childForFieldName('name'), node, 'function', { parameters }, results ? { results } : {});
  }

  private readMethod(node: Node): void {
    const name = node.childForFieldName('name');
    const receiver = parametersOf(node.childForFieldName('receiver'))[0]?.type;
    const target = receiver && baseName(receiver);
    if (!name || !target || name.text === '_') return;
    const generic = this.text[name.endIndex] === '[';
    const method: Method = { ...methodOf(node, name), receiver, ...(generic && { generic }) };
    const addition = this.additions.get(target) ?? { target, scope: this.header.packageName, members: [] };
    addition.members.push(method);
    this.additions.set(target, addition);
  }

  private readType(spec: Node): void {
    const [name, shape] = [spec.childForFieldName('name'), spec.childForFieldName('type')];
    if (!shape) return;
    const type = shape.type === 'struct_type' ? 'struct' : shape.type === 'interface_type' ? 'interface' : 'type';
    const { members, embedded, term } =
      type === 'struct' ? structBody(shape) : type === 'interface' ? interfaceBody(shape) : NO_BODY;
    const aliasOf = isAlias(spec) && typeText(spec, 'type');
    // `type Invoice = billing.Invoice` is how Go re-exports.
    const ambient = aliasOf && baseName(aliasOf)?.endsWith(`.${name?.text}`);
    // `type Copy Line` has the fields of `Line`, though not its methods.
    const open =
      !aliasOf && /^(type_identifier|(qualified|generic)_type)$/.test(shape.type) && !PREDECLARED.has(shape.text);
    const details = {
      members,
      ...(embedded.length > 0 && { extends: embedded }),
      ...(type === 'interface' && { abstract: true }),
      ...(ambient && { ambient }),
      ...(open && { open }),
    };
    this.define(name, spec, type, details, { ...(aliasOf && { aliasOf }), ...(term && { term }) });
  }

  private readValues(spec: Node): void {
    for (const name of fieldsOf(spec, 'name')) this.define(name, spec, 'variable');
    const type = spec.type === 'const_spec' && typeText(spec, 'type');
    if (type && /\biota\b/.test(spec.text)) this.counted.add(type);
  }
}

export function collect(root: Node, text: string, path: string): Facts {
  const top = childrenOf(root);
  const header = headerOf(top, text, path);
  const collector = new Collector(text, header);
  for (const node of top) collector.read(node);
  const definitions = [...collector.definitions.values()].map(
    (definition): Definition =>
      collector.counted.has(definition.name) ? { ...definition, alsoTypes: ['enum'] } : definition,
  );
  const problem = problemOf(root, text);
  return { definitions, additions: [...collector.additions.values()], notes: header, ...(problem && { problem }) };
}
