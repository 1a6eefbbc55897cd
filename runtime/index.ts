// The runtime's entry. It exports the helpers that generated code imports, which are private: they
// change without notice, and generated code checks the version on load.
import "./control/forms.ts";
import "./object/missing.ts";
import "./object/instantiate.ts";
import "./core/index.ts";
import "./stdlib/index.ts";

export * from "./helpers.ts";
export * from "./control/support.ts";
export { turns as turn$state } from "./core/thread/thread.ts";
export { offerTurn as turn$offer, shareTurns as turn$share } from "./core/thread/turns.ts";
export * from "./loading/index.ts";
export { autoloadFolders } from "./core/module/autoloaded-folders.ts";
export * from "./interop/index.ts";
export { landmarks } from "./landmarks.ts";
