import type { Definition, Member, ScaffoldRequest } from '@adaptive-tests/core';
import { stemOf } from '@adaptive-tests/core/kit';
import { hasDecorator } from '../collect/functions.ts';
import { moduleNameOf } from '../link/module-name.ts';
import { linker } from '../linker.ts';

/** A class or function that a test can reach. */
export interface Testable {
  definition: Definition;
  /** Its public methods, each once. */
  methods: Member[];
  /** What it takes to make an instance, own or inherited. */
  construction: Member['parameters'];
  /** It extends `unittest.TestCase`, so pytest would run it wherever a test file imports it at the top. */
  isTestCase: boolean;
}

const LIFECYCLE = /^__(init|new|del|post_init|init_subclass|class_getitem|subclasshook|set_name)__$/;

function publicMethodsOf({ members }: Definition): Member[] {
  const isPublic = ({ kind, visibility, name }: Member): boolean =>
    kind === 'method' && visibility === 'public' && !LIFECYCLE.test(name);
  // The last of several overloads is the implementation.
  return [...new Map(members.filter(isPublic).map((member) => [member.name, member])).values()];
}

/** A class and its ancestors in the project, nearest first. */
async function lineageOf(start: Definition, { path, project }: ScaffoldRequest): Promise<Definition[]> {
  const lineage = new Map([[start, path]]);
  for (const [{ extends: bases = [], scope }, file] of lineage) {
    for (const base of bases) {
      const parent = await linker.lookup(base, { path: file, scope }, project);
      if (parent && 'definition' in parent) lineage.set(parent.definition, parent.path);
    }
  }
  return [...lineage.keys()];
}

function constructionOf(lineage: readonly Definition[]): Member['parameters'] {
  for (const { members, attributes, extends: bases = [] } of lineage) {
    const initializer =
      members.findLast(({ name }) => name === '__init__') ?? members.findLast(({ name }) => name === '__new__');
    if (initializer) return initializer.parameters;
    if (
      hasDecorator(attributes, /^(dataclass|define|frozen)$/) ||
      bases.some((base) => /(NamedTuple|BaseModel)$/.test(base))
    ) {
      const fields = members.filter(
        (member) => member.kind === 'property' && member.type && !member.static && !member.attributes,
      );
      return fields.map(({ name, type }) => ({ name, type, keyword: true }));
    }
  }
  return [];
}

export async function testableOf(request: ScaffoldRequest): Promise<Testable[]> {
  const { path, subjects, chosen } = request;
  if (moduleNameOf(path, request.project) === '') return [];
  // Importing one of these runs a program.
  if (/^(__main__|setup|manage)$/.test(stemOf(path)) && !chosen) return [];
  const testable: Testable[] = [];
  for (const { definition } of subjects) {
    const isCode = definition.type === 'class' || definition.type === 'function';
    const isReachable =
      chosen || (!definition.name.startsWith('_') && (definition.exported || definition.visibility === 'internal'));
    if (!isCode || !isReachable) continue;
    const lineage = await lineageOf(definition, request);
    testable.push({
      definition,
      methods: publicMethodsOf(definition),
      construction: constructionOf(lineage),
      isTestCase: lineage.some(({ extends: bases }) => bases?.some((base) => base.endsWith('TestCase'))),
    });
  }
  return testable;
}
