import type { JsonSignature } from './signature.ts';

export type DeclarationType =
  'class' | 'function' | 'object' | 'interface' | 'enum' | 'struct' | 'trait' | 'module' | 'type' | 'variable';

/** `internal` is any reach between the two extremes: a Java package, `pub(crate)`. */
export type Visibility = 'public' | 'protected' | 'internal' | 'private';

export type Literal = string | number | boolean | null | Literal[] | { [key: string]: Literal };

/** A decorator, annotation or attribute. An argument that is not a literal is `null`. */
export interface Attribute {
  /** As written, without the sigil: `app.route`. */
  name: string;
  arguments?: Literal[];
  named?: Record<string, Literal>;
}

export interface Parameter {
  name: string;
  /** As written in the source. */
  type?: string;
  optional?: boolean;
  variadic?: boolean;
  /** It must be passed by name. */
  keyword?: boolean;
}

/** A method or property. Each overload is a member of its own. */
export interface Member {
  name: string;
  kind: 'method' | 'property';
  line: number;
  visibility: Visibility;
  static?: boolean;
  async?: boolean;
  abstract?: boolean;
  /** It exists only on an instance, so a loaded class cannot show it: a class field that holds a function. */
  onInstance?: boolean;
  /** Without the receiver (`self`). */
  parameters?: Parameter[];
  /** The type of a property, or the return type of a method, as written. */
  type?: string;
  attributes?: Attribute[];
  /** Set where another file than the declaration's adds the member. */
  path?: string;
}

/** What users see of a declaration. `methods`, `properties` and `members` are its own, not those it inherits. */
export interface Declaration {
  name: string;
  qualifiedName: string;
  type: DeclarationType;
  language: string;
  /** From the root, with `/`. */
  path: string;
  line: number;
  exported: boolean;
  visibility: Visibility;
  abstract: boolean;
  methods: string[];
  properties: string[];
  extends: string[];
  implements: string[];
  attributes: string[];
  /** The attributes again, with their literal arguments. */
  attributeDetails: Attribute[];
  members: Member[];
  /** Of a function. */
  parameters?: Parameter[];
}

export interface ScoreDetail {
  /** The scoring category: `path`, `fileName`, `custom`. */
  type: string;
  /** What earned the points: `/src/`, or a scorer's name. */
  source: string;
  score: number;
}

/** A declaration as `why` ranks it. */
export interface Candidate extends Declaration {
  rank: number;
  score: number;
  /** It satisfies the signature and may win. */
  valid: boolean;
  /** Why it did not win. */
  reasons: string[];
  /** They add up to the score. */
  details: ScoreDetail[];
}

export type Verdict =
  | { status: 'found'; match: Declaration & { score: number }; rivals: Declaration[] }
  | { status: 'ambiguous'; candidates: (Declaration & { signature: JsonSignature })[] }
  | { status: 'not-found'; nearMisses: (Declaration & { reasons: string[] })[] };

/** A file that could not be read or parsed in full. */
export interface Warning {
  path: string;
  message: string;
}
