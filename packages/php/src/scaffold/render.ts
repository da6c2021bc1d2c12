import { uniqueNamer } from '@adaptive-tests/core/kit';
import type { Case } from './cases.ts';

export interface TestClass {
  namespace: string;
  name: string;
  /** What follows `use`. */
  imports: string[];
  loading: string[];
  cases: Case[];
}

function methodsOf(cases: readonly Case[]): string[] {
  // PHP ignores the case of method names.
  const unique = uniqueNamer();
  return cases.map(({ title, lines }) => {
    const number = unique(title.toLowerCase()).slice(title.toLowerCase().length);
    const body = lines.map((line) => (line ? `        ${line}` : '')).join('\n');
    return `    public function test${title}${number}(): void\n    {\n${body}\n    }`;
  });
}

export function render({ namespace, name, imports, loading, cases }: TestClass): string {
  const used = imports.filter((imported) => namespace || /[\\ ]/.test(imported));
  const uses = [...used, 'PHPUnit\\Framework\\TestCase'].sort((a, b) => a.localeCompare(b, 'en'));
  const parts = [
    '<?php',
    'declare(strict_types=1);',
    namespace && `namespace ${namespace};`,
    uses.map((imported) => `use ${imported};`).join('\n'),
    ...loading,
    `final class ${name} extends TestCase\n{\n${methodsOf(cases).join('\n\n')}\n}\n`,
  ];
  return parts.filter(Boolean).join('\n\n');
}
