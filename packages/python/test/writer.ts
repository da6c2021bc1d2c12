import { each } from '#testing';

const method = ({ name, result }) => `\n    def ${name}(self):\n        return "${result}"\n`;

// A class is abstract only while it has an abstract method, which its heirs must then supply.
const KIND = '    def kind(self): ...\n';

function head({ name, parent, abstract }) {
  if (abstract) return `from abc import ABC, abstractmethod\n\n\nclass ${name}(ABC):\n    @abstractmethod\n${KIND}`;
  if (!parent) return `class ${name}:\n    """A part of the shop."""\n`;
  return `from .${parent.name.toLowerCase()} import ${parent.name}\n\n\nclass ${name}(${parent.name}):\n${KIND}`;
}

export const writer = {
  readsBodies: true,
  hasAbstractTypes: true,
  support: (types) =>
    Object.fromEntries(['', ...types.map(({ place }) => `${place}/`)].map((at) => [`src/shop/${at}__init__.py`, ''])),
  type: (type) => ({
    path: `src/shop/${type.place}/${type.name.toLowerCase()}.py`,
    text: head(type) + each(type.methods, method),
  }),
  test: ({ name, subject, calls }) => ({
    path: `tests/test_${name.toLowerCase()}.py`,
    text: `from shop.${subject.place}.${subject.name.toLowerCase()} import ${subject.name}


def test_${name.toLowerCase()}():
    subject = ${subject.name}()
${each(calls, (call) => `    assert subject.${call.name}() == "${call.result}"\n`)}`,
  }),
};
