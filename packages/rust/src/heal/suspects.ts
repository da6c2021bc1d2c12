import type { Project, Reference, Suspects } from '@adaptive-tests/core';
import { stemOf } from '@adaptive-tests/core/kit';
import { packageOf } from '../link/cargo.ts';
import { referenceNotes } from '../notes.ts';
import { isStrayCrate, resolve } from './resolve.ts';

async function usersOf(crate: string, project: Project): Promise<string[]> {
  const use = new RegExp(`^(?!\\s*//).*(?<![\\w:])${crate}::`, 'm');
  return (await project.mentioning(`${crate}::`, 'rust')).filter((path) => use.test(project.read(path) ?? ''));
}

/** A crate that Cargo.toml does not declare may be the package's own library, under the name that it had. */
export async function suspects(reference: Reference, from: string, project: Project): Promise<Suspects | undefined> {
  const notes = referenceNotes(reference);
  const { library, manifest } = packageOf(from, project);
  if (notes.kind !== 'path' || !library || !manifest || project.role(from) === 'source') return undefined;
  const [crate = '', ...rest] = notes.path;
  if (!/^\w+$/.test(crate) || !(await isStrayCrate(notes, from, project))) return undefined;

  /** Where a path leads under the library's present name. */
  const heirOf = async (one: Reference): Promise<string | undefined> => {
    const old = one.notes as typeof notes;
    const now = await resolve({ ...one, notes: { ...old, path: [library.name, ...old.path.slice(1)] } }, from, project);
    if (now.status !== 'found' || one.names.some((name) => !now.names[name])) return undefined;
    return now.files[0] ?? Object.values(now.names)[0]?.path;
  };
  const heir = await heirOf(reference);
  if (!heir || (rest.length === 0 && !reference.whole)) return undefined;
  const kin = (await project.usage(from)).references.flatMap((one) => {
    const its = referenceNotes(one);
    return its.kind === 'path' && its.path[0] === crate && its.imported === 0 ? [{ one, path: its.path }] : [];
  });
  const named = kin.filter(({ one }) => one.names.length > 0);
  const subject = stemOf(from).replace(/^test_|_tests?$/, '');
  const isSure =
    (new Set(named.map(({ path }) => path.join())).size > 1 ||
      named.some(({ path }) => path.length > 2 && path.at(-2) === subject)) &&
    (await Promise.all(kin.map(({ one }) => heirOf(one)))).every(Boolean) &&
    (await usersOf(crate, project)).every((path) => project.role(path) !== 'source') &&
    (await usersOf(library.name, project)).every((path) => project.role(path) === 'source');
  const evidence = `Cargo.toml declares no ${crate}, and ${library.name} has all that the test takes from it, at the same paths`;
  if (isSure) return { files: [heir], evidence };
  return named.length > 0 ? { files: [heir] } : undefined;
}
