import { each } from '#testing';

const method = ({ name, result }) => `    public String ${name}() {\n        return "${result}";\n    }\n`;

export const writer = {
  readsBodies: true,
  hasAbstractTypes: true,
  type: ({ name, place, methods, parent, abstract }) => ({
    path: `src/main/java/shop/${place}/${name}.java`,
    text: `package shop.${place};

public ${abstract ? 'abstract ' : ''}class ${name}${parent ? ` extends ${parent.name}` : ''} {
${each(methods, method)}}
`,
  }),
  test: ({ name, subject, calls }) => ({
    path: `src/test/java/shop/${name}Test.java`,
    text: `package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import shop.${subject.place}.${subject.name};

class ${name}Test {
    @Test
    void works() {
        ${subject.name} subject = new ${subject.name}();
${each(calls, (call) => `        assertEquals("${call.result}", subject.${call.name}());\n`)}    }
}
`,
  }),
};
