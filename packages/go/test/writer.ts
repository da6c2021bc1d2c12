import { capitalized, each } from '#testing';

const check = ({ name, result }) => `\tif subject.${capitalized(name)}() != "${result}" {\n\t\tt.Fail()\n\t}\n`;

export const writer = {
  readsBodies: true,
  type: ({ name, place, methods, parent }) => ({
    path: `${place}/${name.toLowerCase()}.go`,
    text: `package ${place}

type ${name} struct${parent ? `{ ${parent.name} }` : '{}'}
${each(methods, (method) => `\nfunc (${name}) ${capitalized(method.name)}() string {\n\treturn "${method.result}"\n}\n`)}`,
  }),
  test: ({ name, subject, calls }) => ({
    path: `checks/${name.toLowerCase()}_test.go`,
    text: `package checks

import (
\t"testing"

\t"example.com/shop/${subject.place}"
)

func Test${name}(t *testing.T) {
\tsubject := ${subject.place}.${subject.name}{}
${each(calls, check)}}
`,
  }),
};
