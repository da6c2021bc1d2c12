import { wordSet } from '@adaptive-tests/core/kit';

// A context is held without its last backtick, and the global one is ''.

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('`') + 1);
}

export function contextOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('`')));
}

export function qualify(context: string | undefined, name: string): string {
  return context ? `${context}\`${name}` : name;
}

/** The context that a string such as "Shop`Cart`" names. */
export function contextIn(text: string | undefined): string | undefined {
  return text !== undefined && /^[^\s`/"*]+(`[^\s`/"*]+)*`$/.test(text) ? text.slice(0, -1) : undefined;
}

export function isPrivateContext(context: string): boolean {
  return /(^|`)(\w*Private|PackageScope)(`|$)/i.test(context);
}

/** Built-in symbols that packages assign to, without declaring anything. */
export const ASSIGNED_BUILT_INS: ReadonlySet<string> = wordSet(`Attributes Options SyntaxInformation Format MakeBoxes
  MakeExpression Default DefaultValues DownValues UpValues SubValues OwnValues FormatValues NValues Messages MessageName
  N NumericQ CurrentValue Evaluate Part LocalSymbol PersistentSymbol PersistentValue Condition Pattern $Context
  $ContextPath $ContextAliases $Path $Packages $RecursionLimit $IterationLimit $HistoryLength $MaxExtraPrecision
  $MinPrecision $MaxPrecision $Assumptions $Pre $Post $PrePrint $PreRead $MessagePrePrint $Messages $Output $NewSymbol
  $CharacterEncoding $DisplayFunction $LibraryPath $ProgressReporting Null True False $Failed CirclePlus CircleMinus CircleTimes
  CircleDot CenterDot SmallCircle Diamond Star Wedge Vee Tilde LeftTriangle RightTriangle Subscript Superscript
  NonCommutativeMultiply`);

/** The first parts of the contexts that come with the kernel. */
export const STANDARD_ROOTS: ReadonlySet<string> = wordSet(`System Global Developer Internal Experimental MUnit
  GeneralUtilities PacletManager PacletTools JLink NETLink DatabaseLink CCompilerDriver CompiledFunctionTools FrontEnd`);
