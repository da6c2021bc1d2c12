import type { Project, Target } from '@adaptive-tests/core';
import { isDeclarationFile } from '../file-names.ts';
import { declarationFileOf } from '../resolve/files.ts';
import { resolveModule } from '../resolve/resolve.ts';
import { followExport, linksOf } from './follow.ts';

/** Whether a module may have a name at run time although the source leads to no definition for it. */
async function mayHave(name: string, path: string, project: Project, seen: Set<string>): Promise<boolean> {
  if (seen.has(path)) return false;
  seen.add(path);
  if (!project.languageOf(path) || project.role(path) === 'foreign') return true;
  const { definitions, notes, exports } = await linksOf(path, project);
  const { problem } = await project.facts(path);
  if (problem || definitions.length === 0 || notes.isOpen || exports.has(name)) return true;
  // Node hands this export to `require` in the module's place.
  if (exports.has('module.exports')) return true;
  const main = exports.get('default');
  if (notes.isCommonJs && (name === 'default' || name in Object.prototype)) return true;
  if (notes.isCommonJs && typeof main === 'number') {
    const { members = [], borrows = [] } = definitions[main] ?? {};
    if (members.some((member) => member.name === name) || borrows.length > (notes.stars?.length ?? 0)) return true;
  }
  const text = project.read(path) ?? '';
  // It exports in a way that we do not follow, or has types that only comments declare.
  if (!notes.isCommonJs && /\bmodule\.exports\b|\bdefine\(/.test(text) && !/^export\b/m.test(text)) return true;
  if (/@(typedef|callback)\b/.test(text) && text.includes(name)) return true;
  // A declaration file also exports names without `export`, and its ambient modules merge with those of other files.
  if (isDeclarationFile(path) && (name === 'default' || text.includes(name) || /declare module|<reference/.test(text)))
    return true;
  for (const specifier of name === 'default' ? [] : (notes.stars ?? [])) {
    const module = await resolveModule(specifier, path, project);
    if (module.status !== 'found' || (await mayHave(name, module.path, project, seen))) return true;
  }
  const types = project.locate(declarationFileOf(path));
  return types !== undefined && mayHave(name, types, project, seen);
}

/** What a name of a module leads to. Nothing only where the module surely lacks it. */
export async function offerOf(name: string, path: string, project: Project): Promise<Target | undefined> {
  const located = project.role(path) === 'foreign' ? undefined : await followExport(name, path, project);
  return located ?? ((await mayHave(name, path, project, new Set())) ? { path } : undefined);
}
