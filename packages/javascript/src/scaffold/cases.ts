import type { Declaration, Member, Parameter, Subject } from '@adaptive-tests/core';
import { camelCase, groupBy, publicMethods } from '@adaptive-tests/core/kit';

/** A case for the user to fill in. */
export interface Pending {
  title: string;
  /** One for each overload. */
  calls: string[];
}

const LONGEST_TYPE = 40;

export const isIdentifier = (name: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

/** A string literal. It holds no line break, so it is safe in a comment too. */
export function quoted(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (found) => {
      if (found.startsWith('\\')) return found === '\\"' ? '"' : found;
      return found === "'" ? "\\'" : `\\u${found.charCodeAt(0).toString(16)}`;
    });
  return `'${escaped}'`;
}

/** The methods that a test can call on the value once its own file has loaded. */
export function methodsOf(declaration: Declaration): Member[] {
  const isObject = declaration.type === 'object';
  return publicMethods(declaration).filter(
    (member) => member.name !== 'constructor' && !(isObject ? member.static : member.path),
  );
}

const hasBehaviour = ({ declaration }: Subject): boolean =>
  declaration.type === 'class' ||
  declaration.type === 'function' ||
  (declaration.type === 'object' && methodsOf(declaration).length > 0);

/** Each key of a default export is an export too, so either the object or its keys are tested, and not both. */
function withoutRepeats(subjects: readonly Subject[]): readonly Subject[] {
  const main = subjects.find(({ definition }) => definition.exportedAs?.includes('default'));
  if (!main) return subjects;
  const methods = methodsOf(main.declaration);
  if (main.definition.anonymous && main.declaration.type === 'object') {
    const names = subjects.flatMap((subject) => (subject === main ? [] : (subject.definition.exportedAs ?? [])));
    const isBag = names.length > 0 && methods.every(({ name }) => names.includes(name));
    if (isBag) return subjects.filter((subject) => subject !== main);
  }
  const isKey = ({ declaration }: Subject): boolean =>
    methods.some(({ name, line }) => name === declaration.name && line === declaration.line);
  return subjects.filter((subject) => subject === main || !isKey(subject));
}

/** What gets a suite. Plain data gets one only where the user chose it, or its file exports nothing else. */
export function testable(subjects: readonly Subject[], chosen: boolean): readonly Subject[] {
  const values = subjects.filter(
    ({ declaration: { exported, type }, definition }) =>
      exported && !definition.ambient && type !== 'interface' && type !== 'type' && (chosen || type !== 'module'),
  );
  const distinct = withoutRepeats(values);
  return chosen || !distinct.some(hasBehaviour) ? distinct : distinct.filter(hasBehaviour);
}

function argumentsOf(parameters: readonly Parameter[] = []): string {
  return parameters.map(({ name, variadic }) => (variadic ? `...${name}` : name)).join(', ');
}

function described({ name, type = '', variadic, optional }: Parameter): string {
  const short = type.replace(/\s+/g, ' ');
  return `${variadic ? '...' : ''}${name}${optional ? '?' : ''}${short && short.length <= LONGEST_TYPE ? `: ${short}` : ''}`;
}

function titleOf(name: string, parameters: readonly Parameter[] = []): string {
  return `${name}(${parameters.map(described).join(', ')})`;
}

function statement(call: string, { async, type = '' }: Pick<Member, 'async' | 'type'>): string {
  const awaited = async || /^Promise\b/.test(type) ? `await ${call}` : call;
  return /^(void|Promise<void>)$/.test(type) ? `${awaited};` : `const result = ${awaited};`;
}

function receiverOf({ type, abstract, parameters }: Declaration, member: Member, local: string): string {
  if (member.static || type === 'object' || type === 'module' || type === 'variable') return local;
  return abstract ? camelCase(`concrete ${local}`) : `new ${local}(${argumentsOf(parameters)})`;
}

/** One case for each public method, or for a function itself. `local` is what the test calls the value. */
export function pendingOf({ declaration, definition }: Subject, local: string): Pending[] {
  const overloads = groupBy(methodsOf(declaration), (member) =>
    member.static ? `static ${member.name}` : member.name,
  );
  const cases = [...overloads].map(([label, members]) => {
    // The last of several signatures is the implementation's, which no caller sees.
    const callable = members.length > 1 && !members[0]?.abstract ? members.slice(0, -1) : members;
    const calls = callable.map((member) => {
      const access = isIdentifier(member.name) ? `.${member.name}` : `[${quoted(member.name)}]`;
      return statement(`${receiverOf(declaration, member, local)}${access}(${argumentsOf(member.parameters)})`, member);
    });
    return { title: titleOf(label, callable[0]?.parameters), calls: [...new Set(calls)] };
  });
  if (declaration.type !== 'function') return cases;
  const call = statement(`${local}(${argumentsOf(declaration.parameters)})`, { async: definition.async });
  return [{ title: titleOf(local, declaration.parameters), calls: [call] }, ...cases];
}
