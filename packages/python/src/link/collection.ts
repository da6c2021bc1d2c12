import type { Linker, Project, TestCase } from '@adaptive-tests/core';
import { foldersAround } from '@adaptive-tests/core/kit';
import {
  type Binding,
  DEFAULT_RULES,
  type Lineage,
  lineageOf,
  type Rules,
  testCasesOf,
} from '../inspect/test-cases.ts';
import { pytestSetting } from './manifests.ts';

function matcher(globs: readonly string[]): (text: string) => boolean {
  const sources = globs.map((glob) =>
    glob.replace(/\[!?(?:a-z|A-Z|0-9|\w)+\]|\*+|\W/g, (part) => {
      if (part.startsWith('*')) return '.*';
      return part === '?' ? '.' : part.length > 1 ? part.replace('!', '^') : `\\${part}`;
    }),
  );
  return (text) => sources.some((source) => new RegExp(`^${source}$`).test(text));
}

/** The nearest settings decide. A pattern for classes or functions is a prefix unless it is a glob. */
function rulesFor(path: string, project: Project): Rules {
  const setting = (key: string): string[] | undefined =>
    foldersAround(path)
      .map((folder) => pytestSetting(folder, `python_${key}`, project))
      .find((words) => words.length > 0);
  const byName = (words: string[]): ((name: string) => boolean) =>
    matcher(words.map((word) => (/[*?[]/.test(word) ? word : `${word}*`)));
  const [files, classes, functions] = ['files', 'classes', 'functions'].map(setting);
  const isFile = (file: string): boolean =>
    (files ?? []).some((glob) =>
      glob.includes('/') ? matcher([`*/${glob}`])(`/${file}`) : matcher([glob])(file.replace(/.*\//, '')),
    );
  return {
    isFile: files ? isFile : DEFAULT_RULES.isFile,
    isClass: classes ? byName(classes) : DEFAULT_RULES.isClass,
    isFunction: functions ? byName(functions) : DEFAULT_RULES.isFunction,
  };
}

async function bindingsIn(path: string, project: Project): Promise<Binding[]> {
  return ((await project.usage(path)).notes as Binding[] | undefined) ?? [];
}

const basesIn = (bindings: readonly Binding[]): string[] =>
  bindings.flatMap(({ bases = [], body = [] }) => [...bases, ...basesIn(body)]);

/** A file's cases, with those that its classes inherit from other files, under the project's pytest settings. */
export async function collectedFrom(path: string, project: Project, lookup: Linker['lookup']): Promise<TestCase[]> {
  const known = new Map<string, Map<string, Lineage>>();
  const importedBy = async (file: string): Promise<Map<string, Lineage>> => {
    const imported = known.get(file) ?? new Map<string, Lineage>();
    if (known.has(file)) return imported;
    known.set(file, imported);
    for (const base of new Set(basesIn(await bindingsIn(file, project)))) {
      const found = await lookup(base, { path: file }, project);
      if (!found || 'external' in found || found.path === file) continue;
      const module = await bindingsIn(found.path, project);
      const binding = module.find(({ name, kind }) => name === found.definition.name && kind === 'class');
      if (binding) imported.set(base, lineageOf(binding, module, await importedBy(found.path)));
    }
    return imported;
  };
  return testCasesOf(await bindingsIn(path, project), path, rulesFor(path, project), await importedBy(path));
}
