import { uniqueNamer } from '@adaptive-tests/core/kit';
import { definitionNotes } from '../notes.ts';
import { headOf, isImportable } from '../syntax/names.ts';
import { pendingCase } from './cases.ts';
import type { Testable } from './testable.ts';

const LINE_WIDTH = 88;
const OWN_NAMES = [
  'asyncio',
  'importlib',
  'pytest',
  'sys',
  'callable',
  'dir',
  'isinstance',
  'set',
  'type',
  'vars',
  'result',
  'expected',
];
// pytest would take an import of such a name for a test, or for one of its hooks.
const SEEN_BY_PYTEST = /^(test|pytest|(setup|teardown)(_?(module|function))?$)/i;

const WINDOWS_ONLY =
  /^(?:(?:import|from) (?:msvcrt|winreg|winsound|_winapi|_overlapped|win32\w+)\b|assert sys\.platform == ["']win32)/m;
const SKIP_ELSEWHERE =
  'if sys.platform != "win32":\n    pytest.skip("the module needs Windows", allow_module_level=True)';

const dottedOf = ({ definition }: Testable): string => [definition.scope, definition.name].filter(Boolean).join('.');

function listed(open: string, items: readonly string[], close: string, indent: string, bare = false): string {
  const line = `${indent}${bare ? open.slice(0, -1) : open}${items.join(', ')}${bare ? '' : close}`;
  if (line.length <= LINE_WIDTH) return line;
  return [`${indent}${open}`, ...items.map((item) => `${indent}    ${item},`), `${indent}${close}`].join('\n');
}

function importOf(module: string, names: readonly string[], locals: ReadonlyMap<string, string>): string {
  if (!isImportable(module)) {
    return names
      .map((name) => `${locals.get(name)} = importlib.import_module(${JSON.stringify(module)}).${name}`)
      .join('\n');
  }
  const items = names.map((name) => (locals.get(name) === name ? name : `${name} as ${locals.get(name)}`));
  return listed(`from ${module} import (`, items, ')', '', true);
}

/** `vars` holds only what the class itself defines, so a base class cannot cover for a method that is lost. */
function assertionOf({ definition, methods }: Testable, spelled: string): string {
  const { branched = [], isBranched } = definitionNotes(definition);
  const names = methods.filter(({ name }) => !branched.includes(name)).map(({ name }) => `"${name}"`);
  // A name that is defined in several branches may be a class that only inherits the methods, which `vars` would miss.
  const lister = isBranched ? 'dir' : 'vars';
  if (names.length > 0) return listed(`assert set(${lister}(${spelled})) >= {`, names, '}', '    ');
  const isPlainClass = definition.type === 'class' && !definition.attributes;
  return isPlainClass ? `    assert isinstance(${spelled}, type)` : `    assert callable(${spelled})`;
}

export function testText(module: string, source: string, subjects: readonly Testable[]): string {
  const unique = uniqueNamer(OWN_NAMES);
  const topsOf = (list: readonly Testable[]): string[] =>
    [...new Set(list.map((subject) => headOf(dottedOf(subject))))].sort();
  const localOf = (name: string): string =>
    unique(SEEN_BY_PYTEST.test(name) || OWN_NAMES.includes(name) ? `the_${name}` : name);
  const locals = new Map(topsOf(subjects).map((name) => [name, localOf(name)]));
  const spell = (subject: Testable): string => dottedOf(subject).replace(/^[^.]+/, (top) => locals.get(top) ?? top);
  const everywhere = subjects.filter(({ definition }) => !definitionNotes(definition).isBranched);
  const checked = everywhere.length > 0 ? everywhere : subjects;
  const hidden = topsOf(checked.filter(({ isTestCase }) => isTestCase));
  const imported = topsOf(checked).filter((top) => !hidden.includes(top));

  const testName = uniqueNamer(['test_public_interface']);
  const reserved = ['asyncio', ...locals.values()];
  const cases = subjects.flatMap((subject) => {
    const top = headOf(dottedOf(subject));
    const localImport = imported.includes(top) ? undefined : importOf(module, [top], locals);
    const methods = subject.definition.type === 'function' ? [undefined] : subject.methods;
    return methods.map((method) =>
      pendingCase(subject, method, { spelled: spell(subject), localImport, reserved, testName }),
    );
  });
  const isAsync = subjects.some(
    ({ definition, methods }) => definition.async || methods.some((method) => method.async),
  );
  const needsWindows = WINDOWS_ONLY.test(source);
  const standard = [
    isAsync && 'import asyncio',
    !isImportable(module) && 'import importlib',
    needsWindows && 'import sys',
  ];
  const header = [
    standard.filter(Boolean).join('\n'),
    (cases.length > 0 || needsWindows) && 'import pytest',
    needsWindows && SKIP_ELSEWHERE,
    imported.length > 0 && importOf(module, imported, locals),
  ];
  const real = [
    'def test_public_interface():',
    ...hidden.map((top) => `    ${importOf(module, [top], locals).replaceAll('\n', '\n    ')}\n`),
    ...checked.map((subject) => assertionOf(subject, spell(subject))),
  ];
  const parts = [header.filter(Boolean).join('\n\n'), real.join('\n'), ...cases];
  return `${parts.filter(Boolean).join('\n\n\n')}\n`;
}
