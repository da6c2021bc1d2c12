import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, discover, namesFound, project } from '#testing';

const MAIN = 'src/main/java';
const base = (packageName, method) => `package ${packageName}; public class Base { public void ${method}() {} }`;
const pom = (artifact, rest = '') => `<project><artifactId>${artifact}</artifactId>${rest}</project>`;

test('finds a parent by import, then in its own package, then by wildcard', async () => {
  const root = project({
    [`${MAIN}/a/Base.java`]: base('a', 'fromA'),
    [`${MAIN}/b/Base.java`]: base('b', 'fromB'),
    [`${MAIN}/a/Imported.java`]: 'package a; import b.Base; class Imported extends Base {}',
    [`${MAIN}/a/Neighbour.java`]: 'package a; import b.*; class Neighbour extends Base {}',
    [`${MAIN}/a/Library.java`]: 'package a; import org.lib.Base; class Library extends Base {}',
    [`${MAIN}/c/Wild.java`]: 'package c; import java.util.*; import b.*; class Wild extends Base {}',
    [`${MAIN}/c/Full.java`]: 'package c; class Full extends a.Base {}',
    [`${MAIN}/c/Stranger.java`]: 'package c; class Stranger extends Base {}',
  });

  expect(await namesFound(root, { methods: ['fromA'] })).toEqual(['Base', 'Full', 'Neighbour']);
  expect(await namesFound(root, { methods: ['fromB'] })).toEqual(['Base', 'Imported', 'Wild']);
  expect(await namesFound(root, { extends: 'org.lib.Base' })).toEqual(['Library']);
});

test('follows member types, inherited ones, default methods and types in a file of another name', async () => {
  const root = project({
    [`${MAIN}/a/Tree.java`]: 'package a; public class Tree { public interface Node { default void walk() {} } }',
    [`${MAIN}/a/Parts.java`]: 'package a; class Twig implements Tree.Node {}',
    [`${MAIN}/a/Bud.java`]: 'package a; class Bud extends Twig {}',
    [`${MAIN}/b/Oak.java`]: 'package b; class Oak extends a.Tree { class Leaf implements Node {} }',
    [`${MAIN}/b/Root.java`]: 'package b; import static a.Tree.*; class Root implements Node {}',
  });

  expect(await namesFound(root, { implements: 'a.Tree.Node', methods: ['walk'] })).toEqual([
    'Bud',
    'Leaf',
    'Root',
    'Twig',
  ]);
});

test('survives a cycle of parents', async () => {
  const root = project({
    'A.java': 'class A extends B.X { class Y extends A {} }',
    'B.java': 'class B extends A.Z { class X extends B { void run() {} } }',
  });

  expect(await namesFound(root, { methods: ['run'] })).toEqual(['A', 'X', 'Y']);
});

test('takes a parent from the module that the build depends on', async () => {
  const root = project({
    'pom.xml': pom('all', '<modules><module>app</module><module>old</module><module>new</module></modules>'),
    'app/pom.xml': pom('app', '<dependencies><dependency><artifactId>new</artifactId></dependency></dependencies>'),
    'old/pom.xml': pom('old'),
    'new/pom.xml': pom('new'),
    [`old/${MAIN}/core/Base.java`]: base('core', 'legacy'),
    [`new/${MAIN}/core/Base.java`]: base('core', 'modern'),
    [`app/${MAIN}/app/App.java`]: 'package app; public class App extends core.Base {}',
  });

  expect((await discover(root, { name: 'App', methods: ['modern'] })).status).toBe('found');
  expect((await discover(root, { name: 'App', methods: ['legacy'] })).status).toBe('not-found');
});

test.each([
  ['Maven', { 'pom.xml': pom('all', '<modules><module>apps/web</module></modules>'), 'apps/web/pom.xml': pom('web') }],
  ['Gradle', { 'settings.gradle.kts': 'include(":core", ":apps:web")', 'apps/web/build.gradle.kts': '' }],
])('searches the whole of a %s build from inside one module', async (_, manifests) => {
  const root = project({ ...manifests, [`core/${MAIN}/a/Base.java`]: base('a', 'run') });

  const { json } = await cli(join(root, 'apps/web'), 'discover', 'Base', '--json');

  expect(json.match.path).toBe(`core/${MAIN}/a/Base.java`);
});

test('tells sources from tests and from build output', async () => {
  const root = project({
    'pom.xml': pom('shop'),
    'web/build.gradle': '',
    [`${MAIN}/shop/test/LoadTest.java`]: 'package shop.test; public class LoadTest {}',
    [`${MAIN}/shop/target/Goal.java`]: 'package shop.target; public class Goal {}',
    [`${MAIN}/shop/build/Plan.java`]: 'package shop.build; public class Plan {}',
    'src/it/acme/Fattura.java': 'package it.acme; public class Fattura {}',
    'src/test/java/shop/Helper.java': 'package shop; public class Helper {}',
    'web/src/integrationTest/java/Driver.java': 'public class Driver {}',
    'target/generated-sources/Made.java': 'public class Made {}',
    'web/build/generated/Built.java': 'public class Built {}',
  });

  expect(await namesFound(root, {})).toEqual(['Fattura', 'Goal', 'LoadTest', 'Plan']);
});
