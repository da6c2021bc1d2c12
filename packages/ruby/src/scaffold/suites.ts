import type { Definition, Member, Parameter, ScaffoldRequest, Subject } from '@adaptive-tests/core';
import { baseNameOf, publicMethods } from '@adaptive-tests/core/kit';
import { reachOf } from '../heal/reach.ts';
import { BUILT_IN } from '../heal/standard-library.ts';
import { packageOf } from '../link/catalog.ts';
import { Constants } from '../link/constants.ts';
import { definitionNotes } from '../notes.ts';
import { qualifiedNameOf, scopeOf } from '../syntax/names.ts';

/** What is to be tested of a class, of a module, or of a file's top-level methods. */
export interface Suite {
  kind: 'class' | 'module' | 'functions';
  /** The constant, or the file's name. */
  name: string;
  /** The methods that the one real test asks for. */
  instanceMethods: string[];
  singletonMethods: string[];
  isStruct: boolean;
  /** The methods that get a pending case. */
  cases: Member[];
  constructorParameters: Parameter[];
  /** Its instance methods are called on the module itself. */
  extendsSelf: boolean;
  /** The other files that give it methods. */
  paths: string[];
}

const BARE = { singletonMethods: [], isStruct: false, constructorParameters: [], extendsSelf: false, paths: [] };
// Ruby calls these, and a test does not.
const HOOKS = /^(included|extended|prepended|inherited|(method|const)_missing|method_added)$/;
const distinctNames = (members: readonly Member[]): string[] => [...new Set(members.map(({ name }) => name))];

/** A part of a class is worth loading if it is in the same package and needs nothing from outside. */
async function isLoadable(other: string, { path, project }: ScaffoldRequest): Promise<boolean> {
  if (packageOf(other, project) !== packageOf(path, project)) return false;
  return (await reachOf([{ base: 'file', path: baseNameOf(other) }], other, project)).strays.length === 0;
}

/** The subject's members: all that can be loaded for its main file, and for another file those that it adds. */
async function membersOf({ declaration }: Subject, own: Definition, request: ScaffoldRequest): Promise<Member[]> {
  // What other files add to one of Ruby's own classes has nothing to do with this file.
  const isOnePart = declaration.path !== request.path || BUILT_IN.has(declaration.qualifiedName);
  if (isOnePart) return publicMethods({ ...declaration, members: own.members });
  const members = [];
  for (const member of publicMethods(declaration)) {
    if (!member.path || (await isLoadable(member.path, request))) members.push(member);
  }
  return members;
}

async function typeSuite(subject: Subject, own: Definition, request: ScaffoldRequest): Promise<Suite> {
  const { declaration } = subject;
  const parts = (await Constants.from(request.path, request.project).exactly(declaration.qualifiedName))?.parts ?? [];
  const notes = parts.map(({ definition }) => definitionNotes(definition));
  const uncertain = new Set(notes.flatMap((one) => one.uncertain ?? []));
  const properties = declaration.members.filter(({ kind }) => kind === 'property');
  const isAttribute = ({ name, line }: Member): boolean =>
    properties.some((property) => property.line === line && property.name === name.replace(/=$/, ''));
  const isStruct = own.alsoTypes !== undefined;
  const members = await membersOf(subject, own, request);
  // The writers of a struct's fields may be its superclass's.
  const certain = members.filter(
    (one) => !uncertain.has(one.name) && !(isStruct && isAttribute(one) && one.name.endsWith('=')),
  );
  const initialize = declaration.members.find((member) => member.name === 'initialize' && !member.static);
  const fields = isStruct ? properties.filter((one) => !one.static).map(({ name }) => ({ name })) : [];
  return {
    kind: own.type === 'module' ? 'module' : 'class',
    name: declaration.qualifiedName,
    instanceMethods: distinctNames(certain.filter((member) => !member.static)),
    singletonMethods: distinctNames(certain.filter((member) => member.static)),
    isStruct,
    cases: members.filter((member) => !isAttribute(member) && !HOOKS.test(member.name)),
    constructorParameters: initialize?.parameters ?? fields,
    extendsSelf: notes.some(({ extendsSelf }) => extendsSelf),
    paths: [...new Set(members.flatMap(({ path }) => path ?? []))],
  };
}

function functionSuite(functions: readonly Definition[], path: string): Suite[] {
  const cases = functions.map(
    ({ name, line, parameters = [] }): Member => ({ name, line, parameters, kind: 'method', visibility: 'public' }),
  );
  const suite: Suite = {
    ...BARE,
    kind: 'functions',
    name: baseNameOf(path),
    instanceMethods: distinctNames(cases),
    cases,
  };
  return cases.length > 0 ? [suite] : [];
}

export async function suitesOf(request: ScaffoldRequest): Promise<Suite[]> {
  const { path, project, subjects, chosen } = request;
  const inFile = new Map((await project.facts(path)).definitions.map((one) => [qualifiedNameOf(one), one]));
  const isReachable = (name: string): boolean =>
    !name || (inFile.get(name)?.exported !== false && isReachable(scopeOf(name)));
  const suites = [];
  const functions = [];
  for (const subject of subjects) {
    const own = inFile.get(subject.declaration.qualifiedName);
    if (!own || !isReachable(qualifiedNameOf(own)) || (definitionNotes(own).isUncertain && !chosen)) continue;
    if (own.type === 'function') functions.push(own);
    const isWrapper =
      own.members.length === 0 && [...inFile.values()].some(({ scope }) => scope === qualifiedNameOf(own));
    const isType = own.type === 'class' || own.type === 'module';
    if (isType && (chosen || !isWrapper || own.extends)) suites.push(await typeSuite(subject, own, request));
  }
  const all = [...suites, ...functionSuite(functions, path)];
  const withMethods = all.filter(
    (suite) => suite.instanceMethods.length + suite.singletonMethods.length + suite.cases.length > 0,
  );
  return withMethods.length > 0 ? withMethods : all.filter(({ kind }) => kind === 'class' || chosen);
}
