import type { Located, Project, Reference, Resolution } from '@adaptive-tests/core';
import { folderOf, stemOf } from '@adaptive-tests/core/kit';
import { isLocated, Lookup, type Place } from '../link/lookup.ts';
import { canSee } from '../link/modules.ts';
import { filesNamed, filesOfPackage, packageOf } from '../link/packages.ts';
import { type ReferenceNotes, referenceNotes } from '../notes.ts';
import { isCapitalized, isConstantStyle, packageOfFolder, parentOf, shortName } from '../syntax/names.ts';
import { followsOwner, hasMember, hidesMembers, typesNamed } from './members.ts';
import { absent } from './ownership.ts';
import { isPlainParent, isTestLibrary, libraryOffers } from './standard-library.ts';

const EXTERNAL: Resolution = { status: 'external' };
const UNKNOWN: Resolution = { status: 'unknown' };
const RESOURCE = /(^|\/)src\/[^/]+\/resources\//;

/** A type is followed by itself and never by its file, which may hold another of the same simple name. */
function found(name: string, type: Located): Resolution {
  return { status: 'found', files: [], names: { [name]: type } };
}

class Resolver {
  private readonly lookup: Lookup;

  constructor(
    private readonly place: Place,
    private readonly project: Project,
  ) {
    this.lookup = new Lookup(project);
  }

  private absent(packageName: string, name?: string): Resolution {
    return absent(packageName, name, this.place.path, this.place.header.package, this.project);
  }

  async package(name: string): Promise<Resolution> {
    const { project, place } = this;
    const visible = (paths: readonly string[]): string[] => paths.filter((path) => canSee(place.path, path, project));
    const declaring = async (paths: readonly string[]): Promise<string[]> => {
      const files = [];
      for (const path of visible(paths)) if ((await packageOf(path, project)) === name) files.push(path);
      return files;
    };
    let files = await declaring(filesOfPackage(name, project));
    const otherwise = this.absent(name);
    // A folder need not spell its package.
    if (files.length === 0 && otherwise.status === 'missing')
      files = await declaring(await project.mentioning(`package ${name}`, 'java'));
    if (files.length > 0) return { status: 'found', files, names: {} };
    const type = await this.lookup.qualified(name, place.path);
    return type ? EXTERNAL : otherwise;
  }

  async qualified(text: string): Promise<Resolution> {
    const type = await this.lookup.qualified(text, this.place.path);
    if (type) return isLocated(type) ? found(shortName(text), type) : EXTERNAL;
    return text.includes('.') ? this.absent(parentOf(text), shortName(text)) : EXTERNAL;
  }

  /** A member type, or what a static import takes. */
  async member(text: string, isStaticImport: boolean): Promise<Resolution> {
    const { lookup, project } = this;
    const [ownerName, name] = [parentOf(text), shortName(text)];
    const owner = await lookup.type(ownerName, this.place);
    if (!isLocated(owner)) {
      // The owner has a reference of its own, and takes its members along unless they have left it too.
      if (!isCapitalized(name) || isConstantStyle(name) || (await followsOwner(ownerName, name, lookup, project)))
        return EXTERNAL;
      const mayHaveLeft =
        (await typesNamed(shortName(ownerName), project)).length + filesNamed(name, project).length > 0;
      return mayHaveLeft ? UNKNOWN : EXTERNAL;
    }
    const type = await lookup.member(owner, name);
    if (type) return found(name, type);
    if (await hasMember(owner, name, lookup)) return isStaticImport ? found(name, owner) : EXTERNAL;
    if (!(await hidesMembers(owner, lookup))) return { status: 'found', files: [owner.path], names: {} };
    return isCapitalized(name) && !isConstantStyle(name) ? UNKNOWN : EXTERNAL;
  }

  /** What a type around the name, or one imported whole, says of it. Nothing where it cannot be that type's member. */
  private async asMemberOf(ownerName: string, name: string): Promise<Resolution | undefined> {
    const { lookup } = this;
    const owner = await lookup.type(ownerName, this.place);
    if (!isLocated(owner)) {
      if (await followsOwner(ownerName, name, lookup, this.project)) return EXTERNAL;
      const offers = isPlainParent(shortName(ownerName)) ? false : libraryOffers(ownerName, name);
      const isOwn = (await typesNamed(shortName(ownerName), this.project)).length > 0;
      return offers === false || isOwn ? undefined : UNKNOWN;
    }
    const type = await lookup.member(owner, name);
    if (type) return found(name, type);
    if (await hasMember(owner, name, lookup)) return EXTERNAL;
    return (await hidesMembers(owner, lookup)) ? UNKNOWN : undefined;
  }

  private async mayBeInPackage(packageName: string, name: string): Promise<boolean> {
    const offers = libraryOffers(packageName, name);
    if (offers !== undefined) return offers;
    const { status } = await this.package(packageName);
    return status === 'found' ? this.absent(packageName, name).status !== 'missing' : status !== 'missing';
  }

  async simple(name: string, { parents = [], isDoubtful }: ReferenceNotes): Promise<Resolution> {
    const wildcards = this.place.header.imports.filter(({ isWildcard, kind }) => isWildcard || kind === 'module');
    const inLibrary = ['java.lang', ...wildcards.map((one) => one.name)].some((from) => libraryOffers(from, name));
    const hasFile = filesNamed(name, this.project).length > 0;
    // What a test is named after is neither a member of its base class nor a part of its test library.
    const isSubject = hasFile && stemOf(this.place.path).replace(/(Tests?|IT)$/, '') === name;
    let isUnsure = isDoubtful === true && !hasFile;
    for (const parent of parents) {
      const inherited = await this.asMemberOf(parent, name);
      if (inherited && inherited !== UNKNOWN) return inherited;
      isUnsure ||= inherited !== undefined && !isSubject;
    }
    const type = await this.lookup.type(name, this.place);
    if (type) return isLocated(type) ? found(name, type) : EXTERNAL;
    // A class that left the test's package may have uncovered a library's of the same name, which history will show.
    if (inLibrary) return hasFile ? UNKNOWN : EXTERNAL;
    if (isDoubtful && !hasFile && isConstantStyle(name)) return EXTERNAL;
    for (const { name: from, kind } of wildcards) {
      if (isSubject && isTestLibrary(from)) continue;
      const isType = kind === 'static' || isCapitalized(shortName(from));
      const member = isType ? await this.asMemberOf(from, name) : undefined;
      if (member && member !== UNKNOWN) return member;
      isUnsure ||= isType ? member !== undefined : kind === 'module' || (await this.mayBeInPackage(from, name));
    }
    return isUnsure ? UNKNOWN : this.absent(this.place.header.package, name);
  }
}

/** A test that has moved had another package at its old place. */
async function placeOf({ header }: ReferenceNotes, path: string, project: Project): Promise<Place> {
  const isAtHome = packageOfFolder(folderOf(path)) === header.package || !project.locate(path);
  return { path, header: isAtHome ? header : { ...header, package: await packageOf(path, project) } };
}

export async function resolve(reference: Reference, from: string, project: Project): Promise<Resolution> {
  if (RESOURCE.test(from)) return EXTERNAL;
  const { text } = reference;
  const notes = referenceNotes(reference);
  const resolver = new Resolver(await placeOf(notes, from, project), project);
  if (notes.kind === 'package') return resolver.package(text);
  if (notes.kind === 'simple') return resolver.simple(text, notes);
  if (notes.kind === 'member' || notes.kind === 'nested') return resolver.member(text, notes.kind === 'member');
  const resolution = await resolver.qualified(text);
  if (notes.kind === 'import' || resolution.status === 'found' || resolution.status === 'external') return resolution;
  // `config.Limits` may be a field of a variable, and a test may well name a class in order to see it missing.
  return notes.kind === 'string' || notes.isDoubtful ? UNKNOWN : resolution;
}
