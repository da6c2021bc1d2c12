import type { Located, Repair } from '../../contracts/index.ts';
import { Graph } from '../../graph/graph.ts';
import { quickLineage } from '../../graph/lineage.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { type Doubt, distinct } from '../finding.ts';

// A lone namesake is no answer where the test could not run against it. This reads calls from plain text, so it is
// only ever a reason to refuse.

const BRACKETS = String.raw`(?:\((?:[^()]|\([^()]{0,400}\)){0,400}\)|\{[^{}]{0,400}\})`;
const CALL = String.raw`\s*(?:\.|->|::)(\w+)\(`;
const ON_EVERY_OBJECT =
  /^(new|to[_A-Z]\w*|equals|hashCode|getClass|clone|into|unwrap|expect|valueOf|values|hasOwnProperty|bind|call|apply|mock\w*|assert_\w+|send|is_a|__\w+)$/;

function captured(text: string, pattern: string): string[] {
  return Array.from(text.matchAll(new RegExp(pattern, 'gm')), ([, word = '']) => word);
}

/** The methods called on a name, on what calling it gives, or on a variable that holds that. */
function methodsCalled(text: string, name: string): string[] {
  const made = String.raw`\b${name}(?:(?:\.|::)new\b)?${BRACKETS}?`;
  const holders = captured(text, String.raw`\b(\w+) :?= &?(?:new )?(?:\w+\.)*${made};?$`);
  const receivers = [
    made,
    String.raw`(?<![\w>])\(new ${made}\)`,
    ...distinct(holders).map((one) => String.raw`\b${one}`),
  ];
  return distinct(captured(text, `(?:${receivers.join('|')})${CALL}`)).filter((word) => !ON_EVERY_OBJECT.test(word));
}

/** How many arguments each plain call passes. One that spreads a list or another call's results is left out. */
function argumentCounts(text: string, name: string): number[] {
  return captured(text, String.raw`\b${name}(?=\()(${BRACKETS})`)
    .map((list) => list.slice(1, -1).replace(/"[^"]*"|'[^']*'|\[[^\]]*\]|\{[^}]*\}/g, '_'))
    .filter((list) => !/[()[\]{}<|*`"'#/]|\.\.\./.test(list))
    .map((list) => list.split(',').filter((argument) => argument.trim()).length);
}

/** The type of its own file that a function is declared to return. */
async function resultOf(project: Snapshot, { path, definition }: Located): Promise<Located | undefined> {
  const head = project.read(path)?.split('\n')[definition.line - 1] ?? '';
  const result = /^[^)]*\)\s*(?:->|:)?\s*\*?(\w+)\s*[{:]/.exec(head)?.[1];
  const type = (await project.facts(path)).definitions.find(({ name }) => name === result);
  return type && { path, definition: type };
}

/** Whether a type shows all its methods, and none of these. */
async function lacksAll(project: Snapshot, located: Located, methods: readonly string[]): Promise<boolean> {
  const { type, attributes = [] } = located.definition;
  if (methods.length === 0 || (type !== 'class' && type !== 'struct')) return false;
  const graph = Graph.of(project);
  const { members, ancestors, isOpen } = await quickLineage(graph, await graph.entity(located));
  if (isOpen || ancestors.length > 0 || attributes.some(({ name }) => !name.endsWith('dataclass'))) return false;
  const own = new Set(members.map(({ name }) => name.toLowerCase()));
  const text = project.read(located.path) ?? '';
  // A nested type, or a member set in a way that no reader lists, at least shows in the text.
  return methods.every((method) => !own.has(method.toLowerCase()) && !new RegExp(`\\b${method}\\b`).test(text));
}

async function objectionTo(project: Snapshot, located: Located, name: string, text: string): Promise<string> {
  const { type, parameters, attributes = [] } = located.definition;
  // Where parameters have no types, the language may well accept any number of arguments.
  if (type === 'function' && parameters?.length && parameters.every((one) => one.type) && attributes.length === 0) {
    const required = parameters.filter(({ optional, variadic }) => !optional && !variadic).length;
    const most = parameters.some(({ variadic }) => variadic) ? Infinity : parameters.length;
    const counts = argumentCounts(text, name);
    if (counts.length > 0 && counts.every((count) => count < required || count > most))
      return 'takes other arguments than the test passes';
  }
  const methods = methodsCalled(text, name);
  const owner = type === 'function' ? await resultOf(project, located) : located;
  return owner && (await lacksAll(project, owner, methods)) ? `lacks what the test calls: ${methods.join(', ')}` : '';
}

/** Why a repair that rests on names alone cannot be right, if the way that the test uses them shows it. */
export async function misfit(project: Snapshot, from: string, { names }: Repair): Promise<Doubt | undefined> {
  const text = project.read(from) ?? '';
  for (const [name, { path, definition }] of Object.entries(names)) {
    const objection =
      definition && /^\w+$/.test(name) && (await objectionTo(project, { path, definition }, name, text));
    if (objection) return { reason: `the ${name} in ${path} ${objection}`, candidates: [path] };
  }
  return undefined;
}
