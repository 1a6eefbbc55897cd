// Which methods of a file may ask for the Binding of a block that another file gives them.
import type * as Ruby from "../parse/ast.ts";
import { staticText } from "./children.ts";
import type { Scope } from "./scope.ts";

/** The Binding of which `call` wants only the `self`. Most blocks can tell that with no help. */
export function askedForSelf({ name, receiver, arguments: values }: Ruby.Call): Ruby.Argument | undefined {
  if (name === "receiver") return receiver;
  return name === "eval" && staticText(values[0]) === "self" ? (values[1] ?? receiver) : undefined;
}

function callerName({ name }: Ruby.MethodDefinition): string {
  return name === "initialize" ? "new" : name;
}

/** The calls whose block may turn out to be the receiver of this call of `binding`. */
export function sourcesOfProc({ receiver }: Ruby.Call, { frame }: Scope, scopes: Iterable<Scope>): string[] {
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
