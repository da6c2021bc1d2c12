import { sharedStart } from '../kit/collections.ts';
import { baseNameOf } from '../kit/paths.ts';
import { type Code, codeOfDefinition, fileFingerprint, isSameKind, kindOf, plainText } from './code.ts';
import { CommitTree } from './commit-tree.ts';
import { countShared, fingerprintOf } from './likeness.ts';

const NEAREST_FILES = 300;
const SIBLINGS = 3;

/** Code of the same kind as other code, and beside it in the same state of the project. */
export interface Sibling {
  path: string;
  text: string;
}

/** Files of its name come first, since a family's members often differ only in their folders. */
function filesNear({ project, path }: Code): string[] {
  const nearness = (other: string): number =>
    sharedStart(path.split('/'), other.split('/')) + (baseNameOf(other) === baseNameOf(path) ? 100 : 0);
  const kin = project.memo(`kin:${kindOf(project, path)}:${project.role(path)}`, () =>
    project.paths().filter((other) => isSameKind(project, path, other) && project.role(other) === project.role(path)),
  );
  const others = kin.filter((other) => other !== path).map((other) => ({ other, score: nearness(other) }));
  return others
    .sort((a, b) => b.score - a.score)
    .slice(0, NEAREST_FILES)
    .map(({ other }) => other);
}

/** The other declarations of its file, apart from those around it and in it. */
async function besideInFile({ project, path, definition }: Code): Promise<Sibling[]> {
  const siblings = [];
  for (const other of definition ? (await project.facts(path)).definitions : []) {
    if (!definition || other.wholeFile || (other.line <= definition.endLine && other.endLine >= definition.line))
      continue;
    siblings.push(await codeOfDefinition(project, { path, definition: other }));
  }
  return siblings;
}

/** The few that have most of its text, the closest first. What they have too does not tell it from them. */
export async function siblingsOf(code: Code): Promise<Sibling[]> {
  const { project } = code;
  const own = fingerprintOf(code.text);
  const files = filesNear(code);
  if (project instanceof CommitTree) project.fetch(files);
  const scored = [
    ...(await besideInFile(code)).map(({ path, text }) => ({
      path,
      text,
      shared: countShared(own, fingerprintOf(text)),
    })),
    ...files.map((path) => ({ path, text: undefined, shared: countShared(own, fileFingerprint(project, path)) })),
  ];
  const closest = scored.sort((a, b) => b.shared - a.shared).slice(0, SIBLINGS);
  return closest.map(({ path, text }) => ({ path, text: text ?? plainText(project, path) }));
}
