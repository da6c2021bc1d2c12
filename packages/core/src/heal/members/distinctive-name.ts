import { snakeCase, wordSet } from '../../kit/words.ts';

/** The words of which the names in standard libraries and frameworks are mostly made. */
const COMMON = wordSet(`
  a abort absolute add after all any append apply args array as assert async at attr attribute auth base before begin
  body bool buffer build by byte bytes cache call called cancel case char check child children class clear client clone
  close code column config connect connection contains content context convert copy count create current data date debug
  decode default delete dict dir directory each element empty enable encode end ends entries entry env equal equals error
  event exception exec execute exists exit false fetch field file files filter find first flush for form format from
  full get handle handler has hash header headers host http id in index info init input insert instance int into is item
  items iter join json key keys kind last len length level line lines list listener load local lock log lower make map
  match matches max message method min mock mode mut name names new next node not null number object of ok on open option
  options or output param parameter params parent parse path pop port post prefix print property push put query raise raw
  read ref register remove replace request reset resolve response result return root row run save send server session set
  size sort source split start starts state status stop str stream string sync tag test text time timeout to token true
  try type unwrap up update upper uri url user valid value values version wait with write writer`);

/** Whether a name is unlikely to be a dependency's too: it has several words, and not only everyday ones. */
export function isDistinctive(name: string): boolean {
  const words = snakeCase(name).split('_');
  return words.length > 1 && words.some((word) => !COMMON.has(word));
}
