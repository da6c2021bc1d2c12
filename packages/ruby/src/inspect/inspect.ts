import type { Reference, Span, Usage } from '@adaptive-tests/core';
import { childrenOf, descendantsOf, fieldText, lineOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import type { NameNotes, UsageNotes } from '../notes.ts';
import { DEEPEST_NESTING, declaredName, type Nesting, shortName } from '../syntax/names.ts';
import { type Call, CONSTANT_PATH, callOf, constantOf, literalOf } from '../syntax/nodes.ts';
import type { Source } from '../syntax/source.ts';
import { crossReference } from './cross-reference.ts';
import { readLoad, readLoadPath } from './loads.ts';
import { PathReader } from './paths.ts';
import { testCasesOf } from './test-cases.ts';

const READ_TYPES = `class module constant scope_resolution call method singleton_method assignment operator_assignment
  binary unary begin block do_block`.split(/\s+/);
const NAMES_IN_STRINGS = new Map<string, NameNotes['leeway']>([
  ['stub_const', 'made'],
  ['hide_const', 'allowed'],
  ['instance_double', 'allowed'],
  ['class_double', 'allowed'],
  ['object_double', 'allowed'],
  ['instance_spy', 'allowed'],
  ['class_spy', 'allowed'],
]);
const EXPECTS_ABSENCE = /\b(Name|Load)Error\b/;
const AUTOLOADERS = /^(::)?(Zeitwerk|Rails)\b/;

/** Reads the nodes of a file in their order, and keeps track of the scopes that are open. */
class Inspection {
  readonly references: Reference[] = [];
  readonly notes: UsageNotes = { loads: [], loadPath: [], loadsAnything: false, headers: [] };
  /** The constants that the file asks about with `defined?`, and so may do without. */
  readonly doubted = new Set<string>();
  private readonly scopes: (Span & { nesting: Nesting })[] = [];
  private readonly paths: PathReader;
  private readonly called = new Set<string>();
  /** Where the constants end that are declared, or are the names of methods. */
  private readonly declared = new Set<number>();
  private constantEnd = 0;
  private includeEnd = 0;
  /** The end of the outermost open method or block. */
  private deferredEnd = 0;
  /** Up to these offsets the code expects a constant, or a file, to be absent. */
  private quietEnd = 0;
  private optionalLoadsEnd = 0;

  constructor(private readonly text: string) {
    this.paths = new PathReader(text);
  }

  read(node: Node): void {
    while (node.startIndex >= (this.scopes.at(-1)?.end ?? Number.POSITIVE_INFINITY)) this.scopes.pop();
    const field = (name: string): Node | null => node.childForFieldName(name);
    const { type } = node;
    if (/(method|block)$/.test(type)) this.deferredEnd = Math.max(this.deferredEnd, node.endIndex);
    if (type === 'constant' || type === 'scope_resolution') this.readConstant(node);
    else if (type === 'call') this.readCall(callOf(node));
    else if (type === 'class' || type === 'module') this.readHeader(node);
    else if (type.endsWith('method')) this.declare(field('name'));
    else if (type.endsWith('assignment')) this.readAssignment(field('left'), field('right'));
    else if (type === 'binary') readLoadPath(field('left'), [field('right')], this.paths, this.notes);
    else if (type === 'unary') this.readQuestion(node);
    else if (type === 'begin') this.readRescue(node);
  }

  /** A superclass is looked up outside the class that it opens. */
  private nestingAt(offset: number): Nesting {
    return this.scopes.findLast(({ start }) => start <= offset)?.nesting ?? [];
  }

  /** The last part of a declared name is no reference, though the scope before it is. */
  private declare(node: Node | null): void {
    const name = node?.type === 'scope_resolution' ? node.childForFieldName('name') : node;
    if (name) this.declared.add(name.endIndex);
  }

  private readHeader(node: Node): void {
    const name = node.childForFieldName('name');
    const written = constantOf(name, this.text);
    const nesting = this.nestingAt(node.startIndex);
    this.declare(name);
    if (!name || !written || nesting.length >= DEEPEST_NESTING) return;
    const { headers } = this.notes;
    const qualifiedName = declaredName(written, nesting, (known) =>
      headers.some((header) => header.qualifiedName === known),
    );
    headers.push({ ...spanOf(name), qualifiedName });
    const start = (node.childForFieldName('superclass') ?? name).endIndex;
    this.scopes.push({ start, end: node.endIndex, nesting: [qualifiedName, ...nesting] });
  }

  private readAssignment(left: Node | null, right: Node | null): void {
    for (const target of left?.type === 'left_assignment_list' ? childrenOf(left) : [left]) this.declare(target);
    if (left?.type === 'identifier' || left?.type === 'constant') this.paths.assign(left.text, right);
  }

  private readQuestion(node: Node): void {
    if (fieldText(node, 'operator') !== 'defined?') return;
    this.doubted.add(fieldText(node, 'operand')?.replace(/^\(\s*(::)?|^::|\s*\)$/g, '') ?? '');
  }

  private readRescue(node: Node): void {
    const handlers = childrenOf(node).filter(({ type }) => type === 'rescue');
    const rescued = handlers.map((handler) => fieldText(handler, 'exceptions')).join();
    if (/\bNameError\b/.test(rescued)) this.quietEnd = Math.max(this.quietEnd, node.endIndex);
    if (/\bLoadError\b/.test(rescued)) this.optionalLoadsEnd = Math.max(this.optionalLoadsEnd, node.endIndex);
  }

  private readConstant(node: Node): void {
    if (node.startIndex < this.constantEnd || this.declared.has(node.endIndex)) return;
    const written = constantOf(node, this.text);
    if (!written) {
      // `described_class::Error` means whatever the expression does.
      this.declare(node);
      return;
    }
    this.constantEnd = node.endIndex;
    if (AUTOLOADERS.test(written)) this.notes.loadsAnything = true;
    this.addName(written, node, {
      kind: 'constant',
      nesting: this.nestingAt(node.startIndex),
      ...(node.startIndex >= this.deferredEnd && { isEager: true }),
      ...(node.startIndex < this.includeEnd && { isIncluded: true }),
    });
  }

  private readCall(call: Call): void {
    const { node, name, receiver, arguments: given } = call;
    const method = node.childForFieldName('method');
    this.declare(method);
    if (/^(to|assert_raises?)$/.test(name) && given.some(({ text }) => EXPECTS_ABSENCE.test(text))) {
      this.quietEnd = Math.max(this.quietEnd, node.endIndex);
    }
    const load = readLoad(call, this.paths, this.notes, node.startIndex < this.deferredEnd);
    if (load && node.startIndex >= Math.max(this.quietEnd, this.optionalLoadsEnd)) this.references.push(load);
    readLoadPath(receiver, given, this.paths, this.notes);

    if (name === 'include' && !receiver && node.startIndex >= this.deferredEnd) this.includeEnd = node.endIndex;
    if (name === 'const_defined?') this.doubted.add(literalOf(given[0]) ?? '');
    if (NAMES_IN_STRINGS.has(name)) this.readString(given[0], NAMES_IN_STRINGS.get(name));
    else if (name === 'const_get' && /^(Object|Kernel)$/.test(receiver?.text ?? '')) this.readString(given[0]);
    else if (name === 'constantize') this.readString(receiver);
    else if (method && !receiver && !this.called.has(name)) {
      this.called.add(name);
      this.addName(name, method, { kind: 'function', nesting: [] });
    }
  }

  private readString(node: Node | null | undefined, leeway?: NameNotes['leeway']): void {
    const written = node?.type === 'string' ? literalOf(node) : undefined;
    const content = childrenOf(node)[0];
    if (!written || !content || !CONSTANT_PATH.test(written)) return;
    this.addName(written, content, { kind: 'constant', nesting: [], ...(leeway && { leeway }) });
  }

  private addName(text: string, node: Node, notes: Omit<NameNotes, 'loads'>): void {
    if (node.startIndex < this.quietEnd) return;
    const own: NameNotes = { ...notes, loads: this.notes.loads };
    const place = { line: lineOf(node), span: spanOf(node) };
    this.references.push({
      text,
      ...place,
      names: [shortName(text)],
      ...(notes.leeway && { mock: true }),
      notes: own,
    });
  }
}

export function inspect({ root, text }: Source, path: string): Usage {
  const inspection = new Inspection(text);
  for (const node of descendantsOf(root, READ_TYPES)) inspection.read(node);
  const { references, doubted, notes } = inspection;
  crossReference(references, doubted);
  return { references, tests: testCasesOf(root, text, path), notes };
}
