// Keeps what is known of the installed gems from one build to the next, until a gem is installed or locked.
import { Gems } from "../../gems/index.ts";
import { usesGems } from "../../gems/switch.ts";
import { Inputs } from "./inputs.ts";

export class GemSearch {
  private readonly known = new Map<string, { gems: Gems; inputs: Inputs }>();

  /** Nothing if the search is turned off. */
  from(root: string, option: boolean | undefined): Gems | undefined {
    if (!usesGems(option)) return undefined;
    if (this.known.get(root)?.inputs.hasChanged() !== false) {
      const inputs = new Inputs();
      this.known.set(root, { gems: new Gems(root, { onInput: (path) => inputs.note(path) }), inputs });
    }
    return this.known.get(root)!.gems;
  }
}
