import { groupBy } from "../collections.ts";
import type {
  Accessor,
  Block,
  Capture,
  Clause,
  Closure,
  Condition,
  Extension,
  FunctionDeclaration,
  NamePattern,
  Node,
  Parameter,
  Root,
  TypeDeclaration,
} from "../syntax/ast/index.ts";
import { namesIn } from "./member.ts";

/** What declares a local value. An accessor declares `newValue`, a `catch` clause `error`, and a closure `$0`. */
export type Local = NamePattern | Parameter | Capture | FunctionDeclaration | Accessor | Clause | Closure;

/**
 * What a bare name can mean at a place, innermost first: local declarations, and the types whose members are
 * in scope. Globals come after all of these.
 */
export function* scopesAround(name: string, place: Node): Generator<Local | TypeDeclaration | Extension> {
  for (let child = place, scope = place.parent; scope; child = scope, scope = scope.parent) {
    if (scope.kind === "typeDeclaration" || scope.kind === "extension") yield scope;
    else {
      const local = declaredIn(scope, child, name);
      if (local) yield local;
    }
  }
}

function declaredIn(scope: Node, child: Node, name: string): Local | undefined {
  const named = (candidate: { name: { text: string } }) => candidate.name.text === name;
  switch (scope.kind) {
    case "root":
    case "block":
      // A local function can be called before its declaration. A variable's own value cannot see it.
      return localsOf(scope)
        .get(name)
        ?.findLast(({ local, from }) => local.kind === "function" || from <= child.start)?.local;
    case "if":
    case "while":
    case "guard":
      if (scope.kind === "guard" ? child === scope.body : scope.kind === "if" && child === scope.otherwise)
        return undefined;
      return boundBy(scope.conditions.filter((condition) => condition.end <= child.start)).findLast(named);
    case "for":
      return child === scope.body || child === scope.where ? namesIn(scope.pattern).find(named) : undefined;
    case "clause":
      if (scope.parent?.kind === "do" && scope.patterns.length === 0)
        return name === "error" ? scope : undefined;
      return scope.patterns
        .filter((pattern) => pattern.end <= child.start)
        .flatMap(namesIn)
        .find(named);
    case "closure":
      if (child !== scope.body) return undefined;
      return /^\$\d+$/.test(name) ? scope : (scope.parameters.find(named) ?? scope.captures.find(named));
    case "function":
      return child.kind === "parameter" ? undefined : scope.parameters.find(named);
    case "accessor": {
      const implicit = scope.keyword === "didSet" ? "oldValue" : "newValue";
      return scope.keyword !== "get" && name === (scope.name?.text ?? implicit) ? scope : undefined;
    }
    default:
      return undefined;
  }
}

function boundBy(conditions: readonly Condition[]): NamePattern[] {
  return conditions.flatMap((condition) =>
    condition.kind === "bindingCondition" ? namesIn(condition.binding.pattern) : [],
  );
}

interface Declared {
  readonly local: NamePattern | FunctionDeclaration;
  /** The offset from which it is in scope. */
  readonly from: number;
}

const LOCALS = new WeakMap<Block | Root, Map<string, Declared[]>>();

function localsOf(scope: Block | Root): Map<string, Declared[]> {
  let locals = LOCALS.get(scope);
  if (!locals) {
    const declared = scope.statements.flatMap((statement): Declared[] => {
      const from = statement.end;
      if (statement.kind === "guard") return boundBy(statement.conditions).map((local) => ({ local, from }));
      // The top level's other declarations are globals.
      if (scope.kind === "root") return [];
      if (statement.kind === "function") return [{ local: statement, from }];
      if (statement.kind !== "variable") return [];
      return statement.bindings.flatMap(({ pattern }) => namesIn(pattern).map((local) => ({ local, from })));
    });
    LOCALS.set(scope, (locals = groupBy(declared, ({ local }) => local.name.text)));
  }
  return locals;
}
