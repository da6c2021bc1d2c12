import { expect, test } from 'vitest';
import { fixture, needs, project, read, run, scaffold, write } from '#testing';

const QUICK = { JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' };
const MAIN = 'src/main/java/com/acme';
const CART = 'package com.acme; public class Cart { public void add(int count) {} }';
const dependency = (group, artifact) =>
  `<dependencies><dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId></dependency></dependencies>`;

const AWKWARD = {
  [`${MAIN}/odd/Store.java`]: `package com.acme.odd;
    public abstract class Store<K extends Comparable<K>, V> {
      protected Store(java.io.File folder) {}
      public abstract <R extends K> V get(R key, V[] fallbacks, java.util.Map.Entry<K, V>... more);
      public static void fail(int code) {}
      public static void fail(String message) {}
      public String toString() { return ""; }
      public void gr\\u00f6\\u00dfe(int subject, int result[]) {}
      public class Cursor { public K next(K previous) { return null; } }
      private static class Hidden { public void run() {} }
    }`,
  [`${MAIN}/odd/Test.java`]: 'package com.acme.odd; public @interface Test { int value(); }',
  [`${MAIN}/odd/List.java`]: 'package com.acme.odd; public record List(int size, String... items) {}',
  [`${MAIN}/odd/Class.java`]: 'package com.acme.odd; public enum Class { FIRST, SECOND }',
  [`${MAIN}/odd/Failure.java`]: 'package com.acme.odd; class Failure extends Error { Failure(String why) {} }',
  [`${MAIN}/odd/Cart.java`]: 'package com.acme.odd; class Cart { void add() {} }',
};

needs('mvn --version')('writes tests that pass, and fail once a method is gone', async () => {
  const root = fixture('java');
  write(root, AWKWARD);
  await scaffold(root, 'src/main/java');
  const [store] = (await scaffold(root, `${MAIN}/odd/Store.java`)).files;

  const green = await run(root, 'mvn -B test', QUICK);
  const source = AWKWARD[`${MAIN}/odd/Store.java`].replace('public static void fail(int code) {}', '');
  write(root, { [`${MAIN}/odd/Store.java`]: source });
  const red = await run(root, store.run, QUICK);

  expect(green.all).toMatch(/Tests run: 28, Failures: 0, Errors: 0, Skipped: 17\n/);
  expect(store).toMatchObject({ status: 'exists', run: 'mvn test -Dtest=com.acme.odd.StoreTest' });
  expect(red.exitCode).toBe(1);
  expect(red.all).toContain('but was: <[fail(int)]>');
});

needs('mvn --version')('gives a command that runs a JUnit 4 test without any build file', async () => {
  const root = project({ 'src/com/acme/Cart.java': CART });

  const [file] = (await scaffold(root, 'Cart', { framework: 'junit4' })).files;
  const { all, exitCode } = await run(root, file.run, QUICK);

  expect(file.path).toBe('test/com/acme/CartTest.java');
  expect(all).toMatch(/1 tests skipped[\s\S]*1 tests successful/);
  expect(exitCode).toBe(0);
});

test('spells out each call for the user to fill in', async () => {
  const root = fixture('java');

  const [file] = (await scaffold(root, 'Money')).files;

  expect(read(root, file.path)).toContain(`
    @Test
    @Disabled("Not written yet")
    void testPlus() {
        // long cents = ...;
        // Money subject = new Money(cents);
        // Money other = ...;
        // Money result = subject.plus(other);
        fail("Not written yet");
    }
`);
});

test('writes JUnit 4 in the Maven module that has it', async () => {
  const root = project({
    'pom.xml': `<project><artifactId>all</artifactId><modules><module>shop</module></modules>
      <properties><maven.compiler.source>8</maven.compiler.source></properties>${dependency('junit', 'junit')}</project>`,
    'shop/pom.xml': '<project><parent><artifactId>all</artifactId></parent><artifactId>shop</artifactId></project>',
    [`shop/${MAIN}/Cart.java`]: CART,
  });

  const [file] = (await scaffold(root, 'Cart')).files;

  expect(file).toMatchObject({ path: 'shop/src/test/java/com/acme/CartTest.java', framework: 'junit4' });
  expect(file.run).toMatch(/^mvn -pl shop -am .* test -Dtest=com.acme.CartTest$/);
  expect(read(root, file.path)).toContain('@Ignore("Not written yet")\n    public void testAdd()');
});

test('names the task of a Gradle subproject that has no build file', async () => {
  const root = project({
    gradlew: '',
    'settings.gradle': "include 'apps:shop'",
    'build.gradle': 'subprojects { test { useJUnitPlatform() } }',
    [`apps/shop/${MAIN}/Cart.java`]: CART,
  });

  expect((await scaffold(root, 'Cart')).files).toMatchObject([
    {
      path: 'apps/shop/src/test/java/com/acme/CartTest.java',
      run: './gradlew :apps:shop:test --tests com.acme.CartTest',
    },
  ]);
});

test('says what to add to a build without JUnit, and writes nothing for a marker interface', async () => {
  const root = project({
    'pom.xml': '<project/>',
    [`${MAIN}/Cart.java`]: CART,
    [`${MAIN}/Marker.java`]: 'package com.acme; public interface Marker {}',
  });

  const { files, warnings } = await scaffold(root, 'src/main');

  expect(files.map(({ path }) => path)).toEqual(['src/test/java/com/acme/CartTest.java']);
  expect(warnings[0].message).toContain('org.junit.jupiter:junit-jupiter');
});
