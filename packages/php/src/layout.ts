import type { Layout } from '@adaptive-tests/core';

const TESTS_FOLDER = /(^|\/)(tests|test\/(unit|integration|functional))\//i;
const TEST_NAME = /(^|\/)(test|spec)\/|(Test|Cest)\.php$/;
const SOURCE_FOLDER = /(^|\/)(src|app|lib)\//;

// Inside a source folder, `Test/` and `LabTest.php` are often the product. There the reader goes by the parent class.
function isTest(path: string): boolean {
  if (TESTS_FOLDER.test(path)) return true;
  const [test, source] = [path.replace(/(^|\/)Test\//, '$1test/').search(TEST_NAME), path.search(SOURCE_FOLDER)];
  return test !== -1 && (source === -1 || test < source);
}

export const layout: Layout = {
  manifests: ['composer.json'],
  isTest,
  inlineTests: 'TestCase',
  isForeign(folder, inside, beside) {
    if (inside.includes('autoload.php') && inside.includes('composer')) return true;
    return /(^|\/)vendor$/.test(folder) && beside.includes('composer.json');
  },
};
