import { capitalized, each } from '#testing';

const method = ({ name, result }) =>
  `    public function ${name}(): string\n    {\n        return '${result}';\n    }\n`;

export const writer = {
  readsBodies: true,
  hasAbstractTypes: true,
  type: ({ name, place, methods, parent, abstract }) => ({
    path: `src/${capitalized(place)}/${name}.php`,
    text: `<?php
namespace App\\${capitalized(place)};

${abstract ? 'abstract ' : ''}class ${name}${parent ? ` extends ${parent.name}` : ''}
{
${each(methods, method)}}
`,
  }),
  test: ({ name, subject, calls }) => ({
    path: `tests/${name}Test.php`,
    text: `<?php
namespace App\\Tests;

use App\\${capitalized(subject.place)}\\${subject.name};
use PHPUnit\\Framework\\TestCase;

final class ${name}Test extends TestCase
{
    public function testIt(): void
    {
        $subject = new ${subject.name}();
${each(calls, (call) => `        $this->assertSame('${call.result}', $subject->${call.name}());\n`)}    }
}
`,
  }),
};
