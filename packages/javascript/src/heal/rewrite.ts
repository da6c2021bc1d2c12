import type { Project, Refusal, Repair, Rewrite, SourceFile, Span } from '@adaptive-tests/core';
import { applyEdits, LocalNames, type TextEdit } from '@adaptive-tests/core/kit';
import { codeExtensionOf, isTypeScript } from '../file-names.ts';
import { examine } from '../inspect/inspect.ts';
import type { Inspected } from '../inspect/references.ts';
import type { Site } from '../inspect/sites.ts';
import { isRelative, resolveModule } from '../resolve/resolve.ts';
import { importEditorOf } from './imports.ts';
import { respell } from './moves.ts';
import { renameEdits, renamesFor } from './renames.ts';
import type { Manner } from './spell.ts';
import { replacementFor } from './statement.ts';
import { type Rerouting, renamedKeys, reroute } from './through.ts';
import { unpackedVariable } from './unpack.ts';

/** The file from which a specifier is read: the test, or for a stub's key the module that it is given to. */
async function baseOf(
  site: Site,
  path: string,
  repairs: readonly Repair[],
  project: Project,
): Promise<string | undefined> {
  if (site.relativeTo === undefined) return path;
  const subject = await resolveModule(site.relativeTo, path, project, 'require');
  if (subject.status === 'found') return subject.path;
  return repairs.find(({ reference }) => reference.text === site.relativeTo && !reference.mock)?.module;
}

/** How a site of the file at `path` spells its specifier, which is read from `from`. */
export function mannerOf(site: Site, from: string, path: string, { sites }: Inspected): Manner {
  const paths = sites.filter(({ specifier, isRequire }) => isRelative(specifier) && !isRequire);
  const isNodeModule = !isTypeScript(path) && sites.some(({ specifier }) => specifier.startsWith('#'));
  const hasExtensions = paths.length > 0 ? paths.every(({ specifier }) => codeExtensionOf(specifier)) : isNodeModule;
  const condition = site.isRequire ? 'require' : 'import';
  return { written: site.specifier, from, condition, spellsExtensions: hasExtensions && !site.isRequire };
}

export async function rewrite(
  { path, text }: SourceFile,
  repairs: readonly Repair[],
  project: Project,
): Promise<Rewrite> {
  const file = examine(text, path);
  const names = new LocalNames((name) => file.variables.has(name));
  const plans: (Rerouting | Refusal)[] = [];
  for (const repair of repairs) {
    const site = file.sites.find(({ literal }) => literal.start + 1 === repair.reference.span.start);
    const from = site && (await baseOf(site, path, repairs, project));
    if (!site || !from) {
      plans.push({ refused: 'the module that it belongs to is not found' });
      continue;
    }
    const respelling = await respell(site, repair, mannerOf(site, from, path, file), project);
    const plan = 'refused' in respelling ? respelling : await reroute(respelling, path, names, file, project);
    const trial = 'refused' in plan ? plan : replacementFor(plan, new Map(), file);
    const unpacks = await unpackedVariable(site, repair, file, project);
    plans.push('refused' in trial ? trial : { ...plan, unpacks });
  }

  const respellings = plans.filter((plan) => 'site' in plan);
  const renames = renamesFor(respellings, names, file);
  const imports = importEditorOf(file);
  const rewritten: Span[] = [];
  const edits: TextEdit[] = [];
  const outcomes = plans.map((plan) => {
    const replacement = 'refused' in plan ? plan : replacementFor(plan, renames, file);
    if ('refused' in replacement) return replacement;
    const { start, end, pieces, separator } = replacement;
    if (rewritten.some((edit) => edit.start < end && start < edit.end))
      return { refused: 'it lies inside another edit: run heal again' };
    rewritten.push(replacement);
    if (imports.has(replacement)) imports.replace(replacement, pieces);
    else edits.push({ start, end, text: pieces.map((piece) => piece.text).join(separator) });
    const keys = pieces.map(({ key }) => key);
    return { to: keys.find((key) => 'site' in plan && key !== plan.site.specifier) ?? keys[0] ?? '' };
  });
  const qualifiers = new Map(respellings.flatMap((plan) => plan.qualifiers).map((edit) => [edit.start, edit]));
  const renamed = [...qualifiers.values(), ...renameEdits(renames, renamedKeys(respellings, file), rewritten, file)];
  const rest = imports.absorb(renamed, (edited, old) => ({ ...old, text: edited }));
  return { text: applyEdits(text, [...edits, ...rest, ...imports.edits()]), outcomes };
}
