import type { Body, Definition, Located } from '../contracts/index.ts';
import { lastSegment } from '../graph/names.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { addTo } from '../kit/collections.ts';
import { extensionOf, folderOf, joinPath } from '../kit/paths.ts';
import { linesOfFile } from './file-text.ts';
import { type Fingerprint, fingerprintOf, tokensOf, withoutComments, withoutDocstrings } from './likeness.ts';
import { memberText } from './member-text.ts';

/** A file or a declaration, as it is compared with others. */
export interface Code {
  project: Snapshot;
  path: string;
  /** None for a file. */
  definition?: Definition;
  /** Its name, or those that a file declares at its top. */
  names: string[];
  /** Those of its members and parameters. */
  innerNames?: string[];
  /** Without comments and imports. */
  text: string;
}

/** Whether one file could succeed another: they are in kindred languages, or are data with one extension. */
export function isSameKind(project: Snapshot, one: string, other: string): boolean {
  const language = project.languageOf(other);
  return language ? project.kinOf(one).includes(language) : extensionOf(one) === extensionOf(other);
}

/** A file's language, or else its extension: the key for what is worked out once for files of its kind. */
export function kindOf(project: Snapshot, path: string): string {
  return project.languageOf(path) ?? path.replace(/^.*\./, '');
}

export function plainText(project: Snapshot, path: string): string {
  return project.language(path)
    ? withoutComments(project.read(path) ?? '')
    : (project.bytes(path)?.toString('latin1') ?? '');
}

/** It takes no parse, so it serves to find the few files that are worth one. */
export function fileFingerprint(project: Snapshot, path: string): Fingerprint {
  return project.ofVersion('fingerprint', path, () => fingerprintOf(plainText(project, path)));
}

function innerNamesOf(bodies: readonly (Body & Pick<Definition, 'parameters'>)[]): string[] {
  const members = bodies.flatMap((body) => body.members);
  return [...members, ...[...bodies, ...members].flatMap(({ parameters = [] }) => parameters)].map(({ name }) => name);
}

export async function codeOfFile(project: Snapshot, path: string): Promise<Code> {
  const whole = plainText(project, path);
  if (!project.language(path)) return { project, path, names: [], text: whole };
  const definitions = (await project.facts(path)).definitions.filter(({ wholeFile }) => !wholeFile);
  const scopes = [...new Set(definitions.flatMap(({ scope }) => scope ?? []))];
  const referring = new Set(
    (await project.usage(path)).references.flatMap(({ line, inDocTest }) => (inDocTest ? [] : line)),
  );
  const firstLine = definitions.reduce(
    (least, { line, type }) => (type === 'module' && scopes.length > 0 ? least : Math.min(least, line)),
    Infinity,
  );
  // Imports and the line that names the package stand before the first declaration.
  const isHeader = (line: string, at: number): boolean =>
    at + 1 < firstLine && (referring.has(at + 1) || scopes.some((scope) => line.includes(scope)));
  const text = whole
    .split('\n')
    .filter((line, at) => !isHeader(line, at))
    .join('\n');
  const isTop = ({ scope = '', type, name }: Definition): boolean =>
    type === 'module'
      ? !scopes.some((one) => one.includes(name))
      : !definitions.some((one) => one.type !== 'module' && one.name === lastSegment(scope));
  const names = definitions.filter((one) => !one.anonymous && isTop(one)).map(({ name }) => name);
  // A file that only passes on what it imports has nothing else to be known by.
  return {
    project,
    path,
    names,
    innerNames: innerNamesOf([...definitions, ...((await project.facts(path)).additions ?? [])]),
    text: definitions.length > 0 && tokensOf(text).length > 0 ? text : whole,
  };
}

/** The texts of the members that a folder's files add to its types, by the name of the type. */
function addedMembers(project: Snapshot, from: string): Promise<Map<string, string[]>> {
  const folder = folderOf(from);
  return project.memo(`addedMembers:${folder}:${project.languageOf(from)}:${project.role(from)}`, async () => {
    const texts = new Map<string, string[]>();
    for (const path of project.list(folder).files.map((name) => joinPath(folder, name))) {
      if (project.languageOf(path) !== project.languageOf(from) || project.role(path) !== project.role(from)) continue;
      for (const { target, members, testOnly } of (await project.facts(path)).additions ?? [])
        for (const member of testOnly ? [] : members)
          addTo(texts, lastSegment(target), await memberText(project, path, member));
    }
    return texts;
  });
}

const HAS_ADDED_METHODS = new Set(['struct', 'enum', 'type']);

export async function codeOfDefinition(project: Snapshot, { path, definition }: Located): Promise<Code> {
  const { name, type, line, endLine } = definition;
  const lines = linesOfFile(project, path);
  const added = HAS_ADDED_METHODS.has(type) ? ((await addedMembers(project, path)).get(name) ?? []) : [];
  const text = withoutComments([...lines.slice(line - 1, endLine), ...added].join('\n'));
  return {
    project,
    path,
    definition,
    names: [name],
    innerNames: innerNamesOf([definition, ...(added.length > 0 ? ((await project.facts(path)).additions ?? []) : [])]),
    text: type === 'function' ? withoutDocstrings(text) : text,
  };
}
