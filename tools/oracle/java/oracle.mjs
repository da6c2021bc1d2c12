// javac's tree API. JAVA_HOME chooses the JDK, which must be as new as the sources.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';

export async function read(root, paths) {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin/java') : 'java';
  const program = fileURLToPath(new URL('Oracle.java', import.meta.url));
  const { stdout } = await execa(java, [program], { cwd: root, input: paths.join('\n'), lines: true });
  const rows = stdout.map((line) => line.split('\t')).map(([path, name, owner]) => ({ path, name, owner }));
  return {
    entries: rows.filter(({ name }) => name),
    unreadable: rows.filter(({ name }) => !name).map(({ path }) => path),
  };
}
