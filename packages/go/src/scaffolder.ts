import type { Project, Scaffolder, ScaffoldRequest, TestFile } from '@adaptive-tests/core';
import { pascalCase, stemOf, uniqueNamer } from '@adaptive-tests/core/kit';
import { packagesIn } from './link/packages.ts';
import { fileNotes } from './notes.ts';
import { type Call, functionCall, genericValues, instanceOf, methodCall } from './scaffold/calls.ts';
import { runCommand } from './scaffold/command.ts';
import { type Placement, placementOf, testPathOf } from './scaffold/place.ts';
import { compileCheck, fieldsTest, fileText, pendingTest, signaturesTest } from './scaffold/render.ts';
import { Speller } from './scaffold/speller.ts';
import { exportedFields, type Unit, unitsOf } from './scaffold/units.ts';

// The files of one run are not on disk yet, so the test names that they take are kept here, by folder.
const takenByRun = new WeakMap<ScaffoldRequest['claim'], Map<string, Set<string>>>();

function takenIn(folder: string, { claim }: ScaffoldRequest): Set<string> {
  const byFolder = takenByRun.get(claim) ?? new Map<string, Set<string>>();
  const taken = byFolder.get(folder) ?? new Set<string>();
  takenByRun.set(claim, byFolder.set(folder, taken));
  return taken;
}

/** What the test's package declares, leaving out the file that it replaces. */
async function declaredAround(path: string, { folder, packageName }: Placement, project: Project): Promise<string[]> {
  const own = (await packagesIn(folder, true, project)).find(({ name }) => name === packageName);
  return [...(own?.definitions.values() ?? [])]
    .filter((located) => located.path !== path)
    .map(({ definition }) => definition.name);
}

async function callsOf(unit: Unit, speller: Speller): Promise<Call[]> {
  if (unit.definition.type === 'function') return [await functionCall(unit, speller)];
  const calls = [];
  for (const placed of unit.methods) calls.push(await methodCall(unit, placed, speller));
  return calls;
}

/** `go test` passes over a name in which a small letter follows `Test`. */
const testName = (title: string): string => `Test${/^\p{Ll}/u.test(title) ? '_' : ''}${title.replace('.', '_')}`;

async function testsOf(
  units: readonly Unit[],
  title: string,
  speller: Speller,
  name: (title: string) => string,
): Promise<string[]> {
  const calls: Call[] = [];
  const checks: string[] = [];
  for (const unit of units) {
    const own = await callsOf(unit, speller);
    calls.push(...own);
    const instance = await instanceOf(unit, speller);
    const generic = !instance && own.length > 0 && (await genericValues(unit, speller));
    if (generic) checks.push(compileCheck(generic.typeParameters, generic.values));
    if (instance && own.length === 0) {
      checks.push(fieldsTest(name(`${unit.definition.name}Fields`), instance.text, exportedFields(unit), speller));
    }
  }
  const named = calls.filter(({ value }) => value);
  return [
    ...(named.length > 0 ? [signaturesTest(name(`${title}Signatures`), named, speller)] : []),
    ...checks,
    ...calls.map((call) => pendingTest(name(call.title), call, speller)),
  ];
}

async function scaffold(request: ScaffoldRequest): Promise<TestFile[]> {
  const { project } = request;
  const notes = fileNotes(await project.facts(request.path));
  if (notes.standalone || !notes.packageName) return [];
  const placement = await placementOf(request, notes);
  const { units, isAll } = await unitsOf(request, placement.subject === undefined);
  const [first] = units;
  if (!first) return [];
  const part = isAll ? undefined : first.definition.name;
  const path = testPathOf(request, placement.folder, part);

  const declared = await declaredAround(path, placement, project);
  const taken = takenIn(placement.folder, request);
  const unique = uniqueNamer([...declared, ...taken, 'TestMain']);
  const names: string[] = [];
  const name = (title: string): string => {
    const chosen = unique(testName(title));
    names.push(chosen);
    taken.add(chosen);
    return chosen;
  };
  const speller = new Speller(project, declared, placement.subject);
  const tests = await testsOf(units, part ?? pascalCase(stemOf(request.path)), speller, name);
  if (tests.length === 0) return [];
  const text = fileText(placement.packageName, notes.constraint, tests, speller);
  const stems = [...new Set(names.map((chosen) => chosen.replace(/(?<=.{5})_.*/, '')))];
  return [{ path, text, framework: 'testing', run: runCommand(request, path, stems, notes.constraint) }];
}

export const scaffolder: Scaffolder = { frameworks: ['testing'], scaffold };
