import { extensionOf } from '@adaptive-tests/core/kit';

const OPENS_AS_ANOTHER = /^\s*(%|\/\/|\/\*|#(?!!)|@|:-|function\b(?![ \t]*(\[[^\]\n]*_|:))|classdef\b)/;
const CERTAIN = /^[ \t]*(\(\* ::|(Begin)?Package\[\s*"|[\w$`]+::usage\s*=)/m;
const ANOTHER = /^[ \t]*(#import|#include|@(interface|implementation|end)\b|% |function[ \t]+[\w[]|end(function)?;?$)/m;
const LIKELY = /^\(\*\s|[\]\w][ \t]?:=|\w_\w*\][ \t]*=|\b(Needs|Get|VerificationTest)\[|^<<[ \t]*[\w"]/m;

/** MATLAB, Objective-C and Mercury use `.m` too, so such a file must show that it is Wolfram. */
export function isWolfram(text: string, path: string): boolean {
  if (extensionOf(path) !== '.m') return true;
  if (OPENS_AS_ANOTHER.test(text)) return false;
  return CERTAIN.test(text) || (!ANOTHER.test(text) && LIKELY.test(text));
}
