export interface Coordinates {
  group: string;
  artifact: string;
}

export interface Manifest {
  /** Without comments, and without what it only offers to other modules. */
  text: string;
  /** Without comments. */
  fullText: string;
  dependencies: Coordinates[];
  /** The group under which it is published, or `''`. */
  group: string;
  /** Maven: its own `artifactId`, and its parent. */
  artifact?: string | undefined;
  parent?: Coordinates | undefined;
  /** Gradle: the paths of the projects that it depends on, with `/`. */
  projects: string[];
}

function elements(xml: string, tag: string): string[] {
  return xml
    .split(`<${tag}>`)
    .slice(1)
    .map((rest) => rest.split(`</${tag}>`, 1)[0]?.trim() ?? '');
}

function without(xml: string, ...tags: string[]): string {
  return xml.replace(new RegExp(`<(${tags.join('|')})>[\\s\\S]*?(</\\1>|$)`, 'g'), '');
}

function coordinatesOf(xml: string): Coordinates {
  return { group: elements(xml, 'groupId')[0] ?? '', artifact: elements(xml, 'artifactId')[0] ?? '' };
}

export function readPom(xml: string): Manifest {
  const fullText = xml.replace(/<!--[\s\S]*?(-->|$)/g, '');
  const text = without(fullText, 'dependencyManagement', 'pluginManagement', 'exclusions');
  const [parent] = elements(text, 'parent').map(coordinatesOf);
  const own = coordinatesOf(without(text, 'parent', 'dependencies', 'build', 'profiles', 'reporting'));
  const ownGroup = own.group || parent?.group || '';
  const dependencies = elements(without(text, 'build'), 'dependency')
    .map(coordinatesOf)
    .map(({ group, artifact }) => ({ group: group.replace(/\$\{[^}]*\}/, () => ownGroup), artifact }));
  return { text, fullText, dependencies, group: ownGroup, artifact: own.artifact, parent, projects: [] };
}

const GRADLE_DEPENDENCY = /["']([\w.-]+):([\w.-]+)|group\s*[:=]\s*["']([\w.-]+)["']\s*,\s*name\s*[:=]\s*["']([\w.-]+)/g;
const GRADLE_PROJECT = /\bproject\(\s*(?:path\s*[:=]\s*)?["']:?([\w.:-]+)/g;

/** A build script or a version catalog. Neither is run: only its literal coordinates count. */
export function readGradle(script: string): Manifest {
  const text = script.replace(/^\s*(\/\/|#).*/gm, '');
  const dependencies = Array.from(text.matchAll(GRADLE_DEPENDENCY), (match) => ({
    group: match[1] ?? match[3] ?? '',
    artifact: match[2] ?? match[4] ?? '',
  }));
  const projects = Array.from(text.matchAll(GRADLE_PROJECT), ([, path = '']) => path.replaceAll(':', '/'));
  const group = /^[ \t]*group[ \t=]+["']([\w.-]+)["'][ \t]*$/m.exec(text)?.[1] ?? '';
  return { text, fullText: text, dependencies, group, projects };
}
