import type { ValueId } from '@adaptive-tests/core';
import { type UsesBuilder, wordSet } from '@adaptive-tests/core/kit';
import { isName } from '../syntax/cursor.ts';
import { readLocalTypes } from '../syntax/parse.ts';
import type { TypeNode } from '../syntax/tree.ts';
import { rawType } from '../syntax/types.ts';
import { Chains } from './chains.ts';
import { all, child, has, type Node, nodesIn, soleWord, startOf, word } from './cst.ts';
import type { Scopes } from './scopes.ts';

const OPENS_SCOPE = wordSet(`basicForStatement block catchClause compactConstructorDeclaration constructorDeclaration
  interfaceMethodDeclaration lambdaExpression methodDeclaration switchRule`);
const HAS_VALUE_OF_CHILD = wordSet(`castExpression expression newExpression parenthesisExpression primaryPrefix
  unaryExpression unaryExpressionNotPlusMinus variableInitializer`);
const SKIPPED = wordSet('importDeclaration typeArguments unannType');

/** Walks java-parser's tree: it declares the variables, and gives the value of each expression. */
export class Walker {
  private readonly uses: UsesBuilder;
  private readonly chains: Chains;
  /** By the token of their name. */
  private readonly types: Map<number, TypeNode>;
  /** What the innermost `switch` is on. */
  private selector: ValueId;

  constructor(
    private readonly scopes: Scopes,
    private readonly text: string,
  ) {
    this.uses = scopes.uses;
    this.chains = new Chains(scopes, this);
    this.types = new Map(scopes.unit.types.map((type) => [type.at, type]));
    this.selector = this.uses.unknown;
  }

  read(node: Node | undefined): ValueId {
    if (!node || SKIPPED.has(node.name)) return this.uses.unknown;
    const read = (): ValueId => this.expression(node) ?? this.statement(node) ?? this.uses.unknown;
    return OPENS_SCOPE.has(node.name) ? this.uses.inBlock(read) : read();
  }

  private readAll(node: Node, except?: Node): ValueId[] {
    return nodesIn(node).flatMap((one) => (one === except ? [] : this.read(one)));
  }

  private typeText(node: Node | undefined): string {
    return node ? this.scopes.typeTextAt(startOf(node)) : '';
  }

  private expression(node: Node): ValueId | undefined {
    const { uses, scopes } = this;
    switch (node.name) {
      case 'primary':
        return this.chains.read(node);
      case 'binaryExpression': {
        const [first = uses.unknown, ...rest] = this.readAll(node);
        return rest.length === 0 || has(node, 'AssignmentOperator') ? first : uses.foreign;
      }
      case 'conditionalExpression': {
        const [first, ...branches] = this.readAll(node);
        return branches.length > 0 ? uses.oneOf(...branches) : (first ?? uses.unknown);
      }
      case 'referenceTypeCastExpression':
        this.readAll(node);
        return has(node, 'additionalBound')
          ? uses.unknown
          : scopes.instance(this.typeText(child(node, 'referenceType')));
      case 'arrayCreationExpression': {
        this.readAll(node);
        const [element, end] = [child(node, 'classOrInterfaceType'), node.location.endOffset];
        const isFlat =
          element && /^\s*\[[^[\]]*\]\s*(\{|$)/.test(this.text.slice(element.location.endOffset + 1, end + 1));
        return isFlat ? scopes.instance(`${this.typeText(element).replace('[]', '')}[]`) : uses.foreign;
      }
      case 'unqualifiedClassInstanceCreationExpression':
        return this.creation(node);
      default:
        return HAS_VALUE_OF_CHILD.has(node.name) ? (this.readAll(node)[0] ?? uses.unknown) : undefined;
    }
  }

  private creation(node: Node): ValueId {
    const { uses, scopes } = this;
    const text = this.typeText(child(node, 'classOrInterfaceTypeToInstantiate'));
    // In `outer.new Inner()`, the name is looked up in a type that is not known here.
    const isQualified = scopes.cursor.moveTo(startOf(node)).peek(-1) === '.';
    const base = isQualified ? uses.unknown : scopes.type(rawType(text));
    const [given, body] = [child(node, 'argumentList'), child(node, 'classBody')];
    this.read(given);
    if (!body && scopes.isContainer(rawType(text))) return scopes.instance(text);
    const type = body ? this.anonymous(body, base) : base;
    return uses.call(type, startOf(node), { positional: all(given, 'expression').length });
  }

  private anonymous(body: Node, base: ValueId): ValueId {
    return this.inClass(this.localType(startOf(body)), body, base);
  }

  private localType(offset: number): TypeNode {
    const types = readLocalTypes(this.scopes.cursor.moveTo(offset));
    for (const type of types) this.types.set(type.at, type);
    const [outermost] = types;
    if (outermost.name) this.scopes.declareType(outermost.name, this.scopes.valueOf(outermost)[0]);
    return outermost;
  }

  private inClass(type: TypeNode, node: Node, base?: ValueId): ValueId {
    const { scopes } = this;
    return this.uses.inBlock(() => {
      // The linker finds the member types of a class in `Facts`, and knows nothing of a local class's.
      if (scopes.valueOf(type)[1].declared === undefined) {
        for (const inner of this.types.values())
          if (inner.outer === type) scopes.declareType(inner.name, scopes.valueOf(inner)[0]);
      }
      return scopes.inClass(type, () => this.readAll(node), base);
    });
  }

  private statement(node: Node): undefined {
    const { uses, scopes } = this;
    switch (node.name) {
      case 'normalClassDeclaration':
      case 'normalInterfaceDeclaration':
      case 'annotationInterfaceDeclaration':
      case 'enumDeclaration':
      case 'recordDeclaration': {
        const { cursor } = scopes;
        const { at } = cursor.moveTo(startOf(child(node, 'typeIdentifier') ?? node));
        this.inClass(this.types.get(at) ?? this.localType(cursor.span(at - 1).start), node);
        return;
      }
      case 'enumConstant': {
        const body = child(node, 'classBody');
        this.readAll(node, body);
        if (body) this.anonymous(body, scopes.enclosingType());
        return;
      }
      case 'typeParameter':
        return void scopes.declareType(word(child(node, 'typeIdentifier'))?.name ?? '');
      case 'annotation': {
        const type = scopes.type(scopes.cursor.moveTo(startOf(child(node, 'typeName') ?? node)).dottedName());
        for (const pair of all(child(node, 'elementValuePairList'), 'elementValuePair')) {
          const key = word(pair);
          if (key) uses.member(type, key.name, key);
        }
        break;
      }
      case 'localVariableDeclaration':
        return this.variables(node);
      case 'variableParaRegularParameter':
      case 'regularLambdaParameter':
      case 'catchFormalParameter':
      case 'variableArityParameter':
      case 'conciseLambdaParameter':
      case 'lambdaParameters': {
        const type =
          child(node, 'unannType') ?? child(node, 'lambdaParameterType', 'unannType') ?? child(node, 'catchType');
        const text = has(type, 'Or') ? '' : this.typeText(type) + (has(node, 'DotDotDot') ? '[]' : '');
        this.declare(child(node, 'variableDeclaratorId') ?? node, text, uses.unknown);
        break;
      }
      case 'enhancedForStatement':
        return uses.inBlock(() => {
          const of = this.read(child(node, 'expression'));
          this.variables(child(node, 'localVariableDeclaration'), uses.value({ kind: 'part', of, name: 'element' }));
          return void this.read(child(node, 'statement'));
        });
      case 'tryWithResourcesStatement':
        uses.inBlock(() => [this.read(child(node, 'resourceSpecification')), this.read(child(node, 'block'))]);
        return void [this.read(child(node, 'catches')), this.read(child(node, 'finally'))];
      case 'ifStatement':
      case 'whileStatement': {
        // A pattern's variable is in scope where it matched: in the first branch, or after a negated test.
        const { startOffset = 0, endOffset = 0 } = child(node, 'expression')?.location ?? {};
        if (/!\s*\(/.test(this.text.slice(startOffset, endOffset))) break;
        const [, otherwise] = all(node, 'statement');
        uses.inBlock(() => this.readAll(node, otherwise));
        return void this.read(otherwise);
      }
      case 'switchStatement': {
        const outer = this.selector;
        this.selector = this.read(child(node, 'expression'));
        uses.inBlock(() => this.read(child(node, 'switchBlock')));
        this.selector = outer;
        return;
      }
      case 'caseConstant': {
        const constant = soleWord(node);
        if (!constant || !isName(constant.name) || this.selector === uses.foreign) break;
        return void uses.member(this.selector, constant.name, constant);
      }
    }
    this.readAll(node);
  }

  /** `element` is what a loop gives its variable. */
  private variables(node: Node | undefined, element?: ValueId): undefined {
    for (const modifier of all(node, 'variableModifier')) this.read(modifier);
    const text = this.typeText(child(node, 'localVariableType', 'unannType'));
    for (const declarator of all(child(node, 'variableDeclaratorList'), 'variableDeclarator')) {
      const [id, initializer] = [child(declarator, 'variableDeclaratorId'), child(declarator, 'variableInitializer')];
      const isInferred = text === '' || text === 'var';
      this.declare(id, isInferred ? '' : text, element ?? (isInferred ? this.read(initializer) : this.uses.unknown));
      if (!isInferred) this.read(initializer);
    }
  }

  /** A variable keeps the type that it is declared with, or else that of `inferred`, whatever is assigned later. */
  private declare(id: Node | undefined, type: string, inferred: ValueId): void {
    const name = word(id)?.name;
    const dimensions = '[]'.repeat(all(child(id, 'dims'), 'LSquare').length);
    if (name) this.uses.declareFromHere(name, type ? this.scopes.instance(type + dimensions) : inferred, true);
  }
}
