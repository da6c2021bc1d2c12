import { each } from '#testing';

const moduleOf = ({ name }) => name.toLowerCase();
const pathOf = (type) => `${type.place}::${moduleOf(type)}::${type.name}`;
const method = ({ name, result }, visibility) =>
  `    ${visibility}fn ${name}(&self) -> &str {\n        "${result}"\n    }\n`;

function code({ name, methods, parent, abstract }) {
  if (abstract) return `pub trait ${name} {\n${each(methods, (it) => method(it, ''))}}\n`;
  const inherited = parent ? `\nimpl crate::${pathOf(parent)} for ${name} {}\n` : '';
  return `pub struct ${name} {}\n\nimpl ${name} {\n${each(methods, (it) => method(it, 'pub '))}}\n${inherited}`;
}

export const writer = {
  readsBodies: true,
  hasAbstractTypes: true,
  support(types) {
    const files = { 'src/lib.rs': '' };
    for (const type of types) {
      const list = `src/${type.place}/mod.rs`;
      if (!files[list]) files['src/lib.rs'] += `pub mod ${type.place};\n`;
      files[list] = `${files[list] ?? ''}pub mod ${moduleOf(type)};\n`;
    }
    // A trait's methods can be called only where the trait is in scope.
    const traits = types.filter(({ abstract }) => abstract);
    files['src/lib.rs'] +=
      `pub mod prelude {\n${each(traits, (type) => `    pub use crate::${pathOf(type)} as _;\n`)}}\n`;
    return files;
  },
  type: (type) => ({ path: `src/${type.place}/${moduleOf(type)}.rs`, text: code(type) }),
  test: ({ name, subject, calls }) => ({
    path: `tests/${name.toLowerCase()}.rs`,
    text: `use shop::prelude::*;

use shop::${pathOf(subject)};

#[test]
fn works() {
    let subject = ${subject.name} {};
${each(calls, (call) => `    assert_eq!(subject.${call.name}(), "${call.result}");\n`)}}
`,
  }),
};
