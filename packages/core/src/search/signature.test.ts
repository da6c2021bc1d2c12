import { expect, test } from 'vitest';
import { discover, find, project } from '#testing';

const root = project({
  'src/base.ts':
    'export interface Runnable { run(): void }\nexport class Task implements Runnable { retries = 0; run() {} }',
  'src/jobs/Job.ts': "import { Task as Base } from '../base';\nexport class Job extends Base { static create() {} }",
  'src/jobs/mail.ts': "import { Job } from './Job';\n@Cron('daily')\nexport class MailJob extends Job {}",
  'src/tax.js': 'export function calculateTax() {}\nfunction round() {}\nexport { round as roundCents };',
  'src/PayGateway.js': 'export default class { pay() {} }',
  'src/index.js': "export { calculateTax as levy } from './tax.js';",
  'src/cycle.js': 'export class Hen extends Egg {}\nexport class Egg extends Hen {}',
});

test.each([
  [{ name: /Job$/ }, ['Job', 'MailJob']],
  [{ name: '/^mail/i' }, ['MailJob']],
  [{ name: 'PayGateway', type: 'class' }, ['PayGateway']],
  [{ name: 'roundCents' }, ['round']],
  [{ name: 'levy' }, ['calculateTax']],
  [{ name: 'tax.js', exports: 'calculateTax' }, ['calculateTax']],
  [{ name: 'index.js', exports: 'levy' }, ['calculateTax']],
  [{ name: 'PayGateway.js' }, ['PayGateway']],
  [{ name: 'tax', type: 'module' }, ['tax']],
  [{ exports: 'roundCents' }, ['round']],
  [{ type: 'interface' }, ['Runnable']],
  [{ methods: ['run', 'create'] }, ['Job', 'MailJob']],
  [{ type: 'class', properties: ['retries'] }, ['Task', 'Job', 'MailJob']],
  [{ extends: 'Task' }, ['Job', 'MailJob']],
  [{ extends: 'Base' }, []],
  [{ extends: 'Hen', methods: ['lay'] }, []],
  [{ implements: 'Runnable' }, ['Task', 'Job', 'MailJob']],
  [{ attributes: ['Cron'] }, ['MailJob']],
  [{ type: 'class', filePath: 'src/jobs/*.ts' }, ['Job', 'MailJob']],
  [{ type: 'class', filePath: '/mail\\.ts$/' }, ['MailJob']],
  [{ type: 'function', language: 'typescript' }, []],
])('%o matches %j', async (signature, names) => {
  const { declarations } = await find(root, signature);

  expect(declarations.map(({ name }) => name)).toEqual(names);
});

test.each([
  [{ name: 'Job', method: ['run'] }, 'Did you mean "methods"?'],
  [{ name: 'Job', type: 'klass' }, 'Did you mean "class"?'],
  [{ name: 'Job', language: 'typscript' }, 'Did you mean "typescript"?'],
  [{ name: 'Job', methods: 'run' }, 'must be an array'],
  [{ name: '/(/' }, 'no valid RegExp'],
  [{ name: '' }, 'not empty'],
  [{}, 'is empty'],
  [null, 'must be an object'],
])('%j is refused', async (signature, words) => {
  await expect(discover(root, signature)).rejects.toMatchObject({
    code: 'INVALID_SIGNATURE',
    message: expect.stringContaining(words),
  });
});
