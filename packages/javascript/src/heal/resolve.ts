import type { Project, Reference, Resolution, Target } from '@adaptive-tests/core';
import { isDeclarationFile, isTypeScript } from '../file-names.ts';
import { offerOf } from '../link/offers.ts';
import { referenceNotes } from '../notes.ts';
import { isInIgnoredFolder } from '../resolve/files.ts';
import { packagesAround } from '../resolve/packages.ts';
import { isRelative, type Module, resolveModule, splitQuery } from '../resolve/resolve.ts';

async function moduleOf(reference: Reference, from: string, project: Project): Promise<Module> {
  const { isRequire, relativeTo } = referenceNotes(reference);
  if (relativeTo === undefined) return resolveModule(reference.text, from, project, isRequire ? 'require' : 'import');
  if (!isRelative(reference.text)) return { status: 'external' };
  const subject = await resolveModule(relativeTo, from, project, 'require');
  return subject.status === 'found' ? resolveModule(reference.text, subject.path, project, 'require') : subject;
}

/** TypeScript takes the names of a package that is written in JavaScript from the types that its manifest names. */
function isDescribedApart(path: string, from: string, project: Project): boolean {
  if (!isTypeScript(from) || isTypeScript(path)) return false;
  const { types, typings, exports } = packagesAround(path, project)[0]?.manifest ?? {};
  return Boolean(types ?? typings) || JSON.stringify(exports ?? '').includes('"types"');
}

/** Ignored output among the sources outlives its source's move, and a test would go on running it. */
function isLeftOver(path: string, from: string, project: Project): boolean {
  const isOutput = isTypeScript(from) && (!isTypeScript(path) || isDeclarationFile(path)) && project.ignores(path);
  return isOutput && project.role(path) === 'foreign' && !isInIgnoredFolder(path, project);
}

export async function resolve(reference: Reference, from: string, project: Project): Promise<Resolution> {
  const { tolerates, touches = [] } = referenceNotes(reference);
  if (tolerates === 'anything') return { status: 'external' };
  const module = await moduleOf(reference, from, project);
  if (module.status === 'missing' && tolerates === 'absence') return { status: 'unknown' };
  if (module.status !== 'found') return module;

  const { path } = module;
  if (isLeftOver(path, from, project)) return { status: 'unknown' };
  // Only the compiler can make do with the description that a moved module left behind.
  if (isDeclarationFile(path) && !isTypeScript(from)) return { status: 'unknown' };
  // With a query, a bundler makes another module of the file.
  const isTransformed = /^\?.*\b(raw|url|inline|worker|sharedworker)\b/.test(splitQuery(reference.text)[1]);
  const isUnseen = isTransformed || isDescribedApart(path, from, project);
  const names = new Map<string, Target>();
  for (const name of [...reference.names, ...touches, ...(reference.namesThrough ?? [])]) {
    const target = (isTransformed ? undefined : await offerOf(name, path, project)) ?? (isUnseen && { path });
    if (target) names.set(name, target);
  }
  const lacking = reference.names.filter((name) => !names.has(name));
  if (lacking.length > 0 && (tolerates || module.isBuilt)) {
    if (!reference.whole) return { status: 'unknown' };
    for (const name of lacking) names.set(name, { path });
  }
  return { status: 'found', files: [path], names: Object.fromEntries(names) };
}
