import { capitalized, each } from '#testing';

const contextOf = ({ name, place }) => `Shop\`${capitalized(place)}\`${name}\``;

/** A type is a package, and its methods are the package's functions. */
export const writer = {
  type: (type) => ({
    path: `Kernel/${capitalized(type.place)}/${type.name}.wl`,
    text: `BeginPackage["${contextOf(type)}"]
${each(type.methods, ({ name }) => `${capitalized(name)}::usage = "";\n`)}Begin["\`Private\`"]
${each(type.methods, ({ name, result }) => `${capitalized(name)}[] := "${result}"\n`)}End[]
EndPackage[]
`,
  }),
  test: ({ name, subject, calls }) => ({
    path: `Tests/${name}.wlt`,
    text: `Needs["${contextOf(subject)}"]

${each(calls, (call) => `VerificationTest[${capitalized(call.name)}[], "${call.result}"]\n`)}`,
  }),
};
