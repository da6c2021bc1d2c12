import { capitalized, each } from '#testing';

const featureOf = ({ name, place }) => `shop/${place}/${name.toLowerCase()}`;
const method = ({ name, result }) => `      def ${name}\n        '${result}'\n      end\n`;

export const writer = {
  readsBodies: true,
  type: (type) => ({
    path: `lib/${featureOf(type)}.rb`,
    text: `${type.parent ? `require '${featureOf(type.parent)}'\n\n` : ''}module Shop
  module ${capitalized(type.place)}
    class ${type.name}${type.parent ? ` < ${type.parent.name}` : ''}
${each(type.methods, method)}    end
  end
end
`,
  }),
  test: ({ name, subject, calls }) => ({
    path: `spec/${name.toLowerCase()}_spec.rb`,
    text: `require '${featureOf(subject)}'

RSpec.describe '${name}' do
  it 'works' do
    made = Shop::${capitalized(subject.place)}::${subject.name}.new
${each(calls, (call) => `    expect(made.${call.name}).to eq('${call.result}')\n`)}  end
end
`,
  }),
};
