import type { BodyReader, Uses, ValueId } from '@adaptive-tests/core';
import { nestsDeeperThan, stemOf, UsesBuilder, wordSet } from '@adaptive-tests/core/kit';
import { Cursor } from '../syntax/cursor.ts';
import { isTypeStyle, parentOf, shortName } from '../syntax/names.ts';
import { parse } from '../syntax/parse.ts';
import type { TypeNode, Unit } from '../syntax/tree.ts';
import type { Node } from './cst.ts';
import { Scopes } from './scopes.ts';
import { Walker } from './walker.ts';

const UNIVERSAL = wordSet('annotationType clone equals finalize getClass hashCode notify notifyAll toString wait');

/** java-parser rejects `import module`. Spaces keep every offset and line. */
function withoutModuleImports(text: string, { imports }: Unit, cursor: Cursor): string {
  return imports.reduce((rest, { kind, first, last }) => {
    const { start, end } = cursor.span(first, last);
    return kind === 'module'
      ? rest.slice(0, start) + rest.slice(start, end).replace(/./g, ' ') + rest.slice(end)
      : rest;
  }, text);
}

/** The types and their slots, without what any body does. */
function readOutline(scopes: Scopes, outer?: TypeNode): void {
  for (const type of scopes.unit.types) if (type.outer === outer) scopes.inClass(type, () => readOutline(scopes, type));
}

function readBodies(scopes: Scopes, text: string, tree: Node): void {
  const { uses, unit, cursor } = scopes;
  for (const { kind, name, isWildcard, last } of unit.imports) {
    if (kind === 'static' && !isWildcard && !isTypeStyle(shortName(name)))
      uses.member(scopes.type(parentOf(name)), shortName(name), cursor.span(last - 1));
  }
  const walk = (): ValueId => new Walker(scopes, text).read(tree);
  if (unit.types[0]?.isImplicit) scopes.inClass(unit.types[0], walk);
  else walk();
}

/** Undefined for an error that is not about the text. */
function problemOf(error: unknown): string | undefined {
  if (error instanceof RangeError) return 'is nested too deeply to read';
  const place = error instanceof Error && /errors detected in line: (\w+)/.exec(error.message);
  if (!place) return undefined;
  return place[1] === 'NaN' ? 'ends too early' : `has syntax on line ${place[1]} that java-parser cannot read`;
}

function read(text: string, path: string, parseBodies: (text: string) => Node): Uses {
  const cursor = new Cursor(text);
  const unit = parse(cursor, stemOf(path));
  const scopesFor = (): Scopes => new Scopes(new UsesBuilder(text, UNIVERSAL), unit, cursor);
  let { problem } = cursor;
  try {
    if (!problem) {
      const scopes = scopesFor();
      readBodies(scopes, text, parseBodies(withoutModuleImports(text, unit, cursor).replace(/^#!/, '//')));
      return scopes.uses.finish();
    }
  } catch (error) {
    problem = problemOf(error);
    if (!problem) throw error;
  }
  const scopes = scopesFor();
  readOutline(scopes);
  return scopes.uses.finish(problem);
}

/** java-parser takes a second to load, so nothing else in the package may import it. */
export async function loadBodyReader(): Promise<BodyReader> {
  const { parse: parseBodies } = await import('java-parser');
  return {
    read: (text, path) => read(text, path, parseBodies),
    // The parser backtracks at a cast, so its time more than doubles with each cast that is inside another.
    isHazardous: (text) => nestsDeeperThan(text, 30) || text.split(';').some((part) => part.split('((').length > 8),
  };
}
