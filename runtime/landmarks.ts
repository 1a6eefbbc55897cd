// The functions that mean something to the linker. Bundling may rename them, so it looks them up here.
import { toSymbol } from "./core/string/literals.ts";
import { isKindOf, NumericClass, setUpClass } from "./dispatch/classes.ts";
import {
  method,
  moduleFunction,
  privateMethod,
  readingCaller,
  singletonMethod,
  stoppable,
  withKeywords,
} from "./dispatch/define.ts";
import {
  iteratorSelector,
  overrideSelector,
  publicSelector,
  selector,
  setMethod,
} from "./dispatch/dispatch.ts";
import { ancestorsOf, findMethodAmong } from "./dispatch/lookup.ts";
import { RModule } from "./dispatch/modules.ts";
import { isLinked, needsMethod, reachesAnyName, readsBacktraces } from "./dispatch/reflection.ts";
import { keyToSymbol } from "./interop/convert.ts";
import { coreFeature, feature } from "./loading/features.ts";
import { requireFeature } from "./loading/require.ts";
import { ownConstant } from "./object/constants.ts";
import { globalNamed, specialGlobal } from "./object/globals.ts";
import { toConstantName, toMethodName, toNewMethodName } from "./values/convert.ts";
import { createError, raise } from "./values/exception.ts";
import { placesInMarkers, placesInTable, rubyFrameAt } from "./values/frames.ts";
import { isUserDefined, tryCall } from "./values/probing.ts";
import { symbol } from "./values/symbol.ts";

export const landmarks = {
  // These define something.
  setUpClass,
  setMethod,
  method,
  privateMethod,
  singletonMethod,
  moduleFunction,
  specialGlobal,
  feature,
  coreFeature,
  // These give back the function that they are given.
  stoppable,
  withKeywords,
  readingCaller,
  // These are given a name, which the linker can see if it is a literal.
  selector,
  publicSelector,
  overrideSelector,
  iteratorSelector,
  findMethodAmong,
  ownConstant,
  globalNamed,
  requireFeature,
  symbol,
  // This is a test that only the linker can make fail.
  isLinked,
  // If the first stays, compiled code gets markers. The linker keeps the readers of what it gives the code.
  readsBacktraces,
  rubyFrameAt,
  placesInTable,
  placesInMarkers,
  // This calls the selector that it is given.
  tryCall,
  // These take a class, but do not hand it to the program.
  raise,
  createError,
  isKindOf,
  // These tell how classes inherit.
  ancestorsOf,
  RModule,
  NumericClass,
  // These deal in names that only the running program knows.
  toMethodName,
  toNewMethodName,
  isUserDefined,
  toConstantName,
  reachesAnyName,
  needsMethod,
  toSymbol,
  keyToSymbol,
};
