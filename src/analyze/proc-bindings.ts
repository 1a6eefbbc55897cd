// Which closures must be able to answer `Proc#binding`, in this file and in others.
import type * as Ruby from "../parse/ast.ts";
import type { Analysis } from "./analysis.ts";
import { isKernelCall } from "./calls.ts";
import { staticText } from "./children.ts";
import type { Neighbours } from "./neighbours.ts";
import type { Scope } from "./scope.ts";

/** The Binding of which `call` wants only the `self`. Most blocks can tell that with no help. */
function askedForSelf({ name, receiver, arguments: values }: Ruby.Call): Ruby.Argument | undefined {
  if (name === "receiver") return receiver;
  return name === "eval" && staticText(values[0]) === "self" ? (values[1] ?? receiver) : undefined;
}

function callerName({ name }: Ruby.MethodDefinition): string {
  return name === "initialize" ? "new" : name;
}

/** The calls whose block may turn out to be the receiver of this call of `binding`. */
function sourcesOfProc({ receiver }: Ruby.Call, { frame }: Scope, scopes: Iterable<Scope>): string[] {
  if (
    frame.node.type === "def" &&
    receiver?.type === "local" &&
    receiver.name === frame.node.parameters.block
  )
    return [callerName(frame.node)];
  const methods = [...scopes].flatMap(({ node }) => (node.type === "def" ? [node] : []));
  if (methods.some(({ name }) => name === "binding")) return [];
  return ["proc", "lambda", ...methods.filter(({ parameters }) => parameters.block).map(callerName)];
}

export class ProcBindings {
  private readonly calls: [Ruby.Call, Scope][] = [];
  private readonly onlyForSelf = new Set<Ruby.Argument | undefined>();

  note(call: Ruby.Call, scope: Scope): void {
    if (call.name === "binding" && !isKernelCall(call)) this.calls.push([call, scope]);
    else if (call.name === "receiver" || call.name === "eval") this.onlyForSelf.add(askedForSelf(call));
  }

  /** In a file that has any such call, every closure offers a Binding. */
  settle({ scopes, takingBindings }: Analysis, neighbours: Neighbours): void {
    for (const [call, scope] of this.calls) {
      if (this.onlyForSelf.has(call)) continue;
      for (const name of sourcesOfProc(call, scope, scopes.values())) takingBindings.add(name);
    }
    for (const scope of scopes.values()) {
      if (scope.kind === "lambda") scope.offersBinding = neighbours.takingBindings.includes("lambda");
      scope.offersBinding ||= scope.isClosure && this.calls.length > 0;
    }
  }
}
