import type { BodyReader, Uses } from '@adaptive-tests/core';
import { lineFinder, UsesBuilder, withDocTestUses, wordSet } from '@adaptive-tests/core/kit';
import { parser } from '@lezer/rust';
import { innerAttributes, isTestOnly } from '../syntax/attributes.ts';
import { docTestsIn } from '../syntax/doc-tests.ts';
import { itemsIn } from '../syntax/items.ts';
import { Skeleton } from '../syntax/skeleton.ts';
import { tokenize } from '../syntax/tokens.ts';
import { readModule } from './items.ts';
import type { Place, Reading } from './place.ts';

/** The standard library's blanket impls give these to every type. */
const UNIVERSAL = wordSet('clone clone_into from into to_owned to_string try_from try_into type_id');

function read(text: string): Uses {
  const { tokens, faultAt } = tokenize(text);
  const skeleton = new Skeleton().putCode(tokens, { start: 0, end: tokens.length });
  const tree = parser.parse(skeleton.text);
  const reading: Reading = { containers: new Map(), localTypes: new Map(), added: new Set(), depth: 0, faultAt };
  for (const cursor = tree.cursor(); reading.faultAt === undefined && cursor.next(); )
    if (cursor.type.isError) reading.faultAt = skeleton.startOf(cursor.from);

  const source = { text, tokens, skeleton, lineAt: lineFinder(text) };
  const uses = new UsesBuilder(text, UNIVERSAL);
  const place: Place = { ...source, uses, reading, module: [], moduleImports: new Map(), locals: new Map(), globs: [] };
  readModule(itemsIn(tree.topNode, source, isTestOnly(innerAttributes(tokens, 0))), place);

  const problem = reading.faultAt === undefined ? undefined : `syntax error on line ${source.lineAt(reading.faultAt)}`;
  const finished = uses.finish(problem);
  for (const use of finished.members) if (reading.added.has(use.name)) use.effect = 'adds';
  return finished;
}

export const bodyReader: BodyReader = { read: (text) => withDocTestUses(read(text), text, docTestsIn(text), read) };
