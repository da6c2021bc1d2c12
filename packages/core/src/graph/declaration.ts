import type { Attribute, Declaration, Member } from '../contracts/index.ts';
import { distinct } from '../kit/collections.ts';
import { type Entity, type Graph, type PlacedBody, plainName } from './graph.ts';
import { impliedInterfaces } from './lineage.ts';

function namesOf(members: readonly Member[], kind: Member['kind']): string[] {
  return distinct(members.filter((member) => member.kind === kind).map(({ name }) => name));
}

export function attributesOf(entity: Entity): Attribute[] {
  return entity.parts.flatMap(({ definition }) => definition.attributes ?? []);
}

async function describe(graph: Graph, entity: Entity): Promise<Declaration> {
  const { path, definition } = entity;
  const bodies: PlacedBody[] = [...(await graph.bodies(entity))];
  const parents = await graph.parents(bodies);
  for (const { relation, located } of parents) {
    if (relation === 'borrows' && located) bodies.push({ path: located.path, body: located.definition });
  }
  const members = bodies.flatMap((placed) =>
    placed.path === path
      ? placed.body.members
      : placed.body.members.map((member) => ({ ...member, path: placed.path })),
  );
  const named = (relation: string): string[] => parents.filter((parent) => parent.relation === relation).map(plainName);
  const implied = (await impliedInterfaces(graph, entity)).map((located) => located.definition.name);
  const attributes = attributesOf(entity);
  return {
    name: definition.name,
    qualifiedName: entity.qualifiedName,
    type: definition.type,
    language: entity.language.name,
    path,
    line: definition.line,
    exported: definition.exported,
    visibility: definition.visibility ?? (definition.exported ? 'public' : 'private'),
    abstract: definition.abstract ?? false,
    methods: namesOf(members, 'method'),
    properties: namesOf(members, 'property'),
    extends: distinct(named('extends')),
    implements: distinct([...named('implements'), ...implied]),
    attributes: distinct(attributes.map(({ name }) => name)),
    attributeDetails: attributes,
    members,
    ...(definition.parameters && { parameters: definition.parameters }),
  };
}

/** An entity as users see it. */
export function declarationOf(graph: Graph, entity: Entity): Promise<Declaration> {
  return graph.project.memo(`declaration:${entity.key}`, () => describe(graph, entity));
}
