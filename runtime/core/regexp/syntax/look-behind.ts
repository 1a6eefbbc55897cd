// Ruby only looks behind by a fixed number of characters.
import { fail } from "./reader.ts";
import { childrenOf, choice, contains, type Node, sequence } from "./tree.ts";

export function refuseBehind(): never {
  fail("invalid pattern in look-behind");
}

function widthOf(node: Node): number {
  const widths = childrenOf(node).map(widthOf);
  switch (node.type) {
    case "atom":
      return node.width;
    case "sequence":
    case "capture":
    case "keep":
    case "origin":
      return widths.reduce((sum, width) => sum + width, 0);
    case "choice":
      return widths.every((width) => width === widths[0]) ? widths[0] : refuseBehind();
    case "repeat":
      return node.min === node.max ? node.min * widths[0] : refuseBehind();
    case "look":
      return node.behind === undefined ? refuseBehind() : 0;
    default:
      refuseBehind();
  }
}

/** Only the outermost alternatives may differ in width, so each becomes a look-behind of its own. */
export function lookBehind(body: Node, isNegated: boolean): Node {
  if (isNegated && contains(body, ({ type }) => type === "capture")) refuseBehind();
  const looks = (body.type === "choice" ? body.items : [body]).map((option): Node => ({
    type: "look",
    body: option,
    isNegated,
    behind: widthOf(option),
  }));
  return isNegated ? sequence(looks) : choice(looks);
}
