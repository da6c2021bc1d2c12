import type { Reference } from '@adaptive-tests/core';
import { applyEdits, type ImportEditor, LocalNames, type TextEdit } from '@adaptive-tests/core/kit';
import { declaredIn } from '../inspect/declared.ts';
import { type Use, usesOf } from '../inspect/uses.ts';
import type { Cursor } from '../syntax/cursor.ts';
import { parentOf, qualify, shortName } from '../syntax/names.ts';
import type { Import, ImportNode, Unit } from '../syntax/tree.ts';
import { entryOf, importEditorOf, importsTop } from './imports.ts';
import { isTopLevel, type Move } from './moves.ts';

const single = (name: string): Import => ({ name, kind: 'type', isWildcard: false });

/** Spells moves into one file. `moves` has each by the name that the file gives it now, and `home` is its package. */
export class Respelling {
  private readonly imports: ImportEditor;
  private readonly edits: TextEdit[] = [];
  private readonly uses: Use[];
  /** What each simple name of the file stands for: a qualified name, or `''` for a type that is not being healed. */
  private readonly taken = new LocalNames();
  /** The moves of simple names, those that an import brings in included. */
  private readonly simple = new Map<string, Move>();

  constructor(
    private readonly text: string,
    private readonly unit: Unit,
    private readonly cursor: Cursor,
    private readonly moves: ReadonlyMap<string, Move>,
    private readonly home: string,
  ) {
    this.imports = importEditorOf(text, unit, cursor);
    this.uses = usesOf(unit, cursor);
    const declared = declaredIn(unit, cursor);
    const heads = this.uses.flatMap(({ parts, typeIndex }) => (typeIndex === 0 ? parts.slice(0, 1) : []));
    for (const name of [...declared.types.keys(), ...declared.variables, ...heads]) this.taken.set(name, '');
    for (const { name, isWildcard } of unit.imports) {
      if (isWildcard) continue;
      const move = moves.get(name);
      if (move) this.simple.set(shortName(name), move);
      this.taken.set(shortName(name), this.respelled(name));
    }
    for (const [name, move] of moves) if (!name.includes('.')) this.simple.set(name, move);
    for (const [name, { qualifiedName }] of this.simple)
      this.taken.set(name, shortName(qualifiedName) === name ? qualifiedName : undefined);
  }

  /** The longest start of a dotted name that has moved. */
  private movedPart(name: string): string {
    let part = name;
    while (part !== '' && !this.moves.has(part)) part = parentOf(part);
    return part;
  }

  private respelled(name: string): string {
    const part = this.movedPart(name);
    return (this.moves.get(part)?.qualifiedName ?? '') + name.slice(part.length);
  }

  /** Takes a type's simple name for it, unless the file has another use for that name. */
  private claim(qualifiedName: string): boolean {
    return this.taken.claim(shortName(qualifiedName), qualifiedName);
  }

  private isAtHome(move: Move): boolean {
    return isTopLevel(move) && move.packageName === this.home;
  }

  private isImported(wanted: Import): boolean {
    const { key, kind } = entryOf(wanted);
    return this.imports.entries.some((other) => other.key === key && other.kind === kind);
  }

  /** Without `wanted`, or where the file has it already, the import is removed. */
  replaceImport(node: ImportNode, wanted?: Import): void {
    const span = this.cursor.span(node.first, node.last);
    if (wanted?.name === node.name && wanted.kind === node.kind) return;
    if (wanted && !this.isImported(wanted)) this.imports.move(span, entryOf(wanted));
    else this.imports.replace(span, []);
  }

  private respellImport(node: ImportNode): void {
    if (this.movedPart(node.name) === '' || node.kind === 'module') return;
    const name = this.respelled(node.name);
    const move = node.isWildcard ? undefined : this.moves.get(node.name);
    if (move && (!this.claim(name) || this.isAtHome(move))) this.replaceImport(node);
    else this.replaceImport(node, { ...node, name, kind: move && isTopLevel(move) ? 'type' : node.kind });
  }

  /** The shortest name for a type, which is imported if need be. `opened` are the packages of new wildcards. */
  private nameFor(move: Move, opened: readonly string[]): string {
    const { qualifiedName, packageName } = move;
    if (!this.claim(qualifiedName)) return qualifiedName;
    const isImported = this.imports.entries.some(({ key }) => key === qualifiedName);
    const isOpen = this.isAtHome(move) || (isTopLevel(move) && opened.includes(packageName));
    if (!isImported && !isOpen) this.imports.add(entryOf(single(qualifiedName)));
    return shortName(qualifiedName);
  }

  /** `Cart.Line` that went to `Order` becomes `Order.Line`. */
  private nestedNameFor(move: Move, opened: readonly string[]): string {
    const { qualifiedName, packageName } = move;
    const [outer, ...inner] = qualifiedName.slice(packageName ? packageName.length + 1 : 0).split('.');
    return qualify(this.nameFor({ ...move, qualifiedName: qualify(packageName, outer) }, opened), ...inner);
  }

  private respellUse({ at, parts, typeIndex }: Use, opened: readonly string[]): void {
    const [head = ''] = parts;
    const part = this.movedPart(parts.join('.')) || head;
    const move = this.moves.get(part) ?? (typeIndex === 0 ? this.simple.get(head) : undefined);
    if (!move) return;
    const spell = part === head ? this.nameFor : this.nestedNameFor;
    const text = typeIndex > 0 ? move.qualifiedName : spell.call(this, move, opened);
    if (text !== part) this.edits.push({ ...this.cursor.span(at, at + 2 * (part.split('.').length - 1)), text });
  }

  /** Gives the name as a class loader takes it. */
  respellString({ span }: Reference, { qualifiedName, packageName }: Move): string {
    const types = qualifiedName.slice(packageName ? packageName.length + 1 : 0);
    const text = qualify(packageName, types.replaceAll('.', '$'));
    this.edits.push({ ...span, text });
    return text;
  }

  private relocate(imports: readonly string[]): void {
    const { packageClause, package: declared } = this.unit;
    if (!packageClause || declared === this.home) return;
    this.edits.push({ ...this.cursor.span(packageClause.at, packageClause.last - 1), text: this.home });
    for (const wanted of imports.map(single)) if (!this.isImported(wanted)) this.imports.add(entryOf(wanted));
  }

  finish(opened: readonly string[], leftBehind: readonly string[]): string {
    for (const node of this.unit.imports) this.respellImport(node);
    for (const use of this.uses) this.respellUse(use, opened);
    this.relocate(leftBehind);
    return applyEdits(this.text, [...this.edits, ...this.imports.edits(importsTop(this.text, this.unit, this.cursor))]);
  }
}
