// The functions that mean something to the linker. Bundling may rename them, so it looks them up here.
import { mayCrowdPrototypes } from "./dispatch/shelves.ts";
import { asEnumerable } from "./core/enumerable/iteration.ts";
import { includeModule } from "./dispatch/ancestry.ts";
import { expose, main, setUpClass, singletonOf } from "./dispatch/classes.ts";
import {
  constant,
  directMethod,
  method,
  moduleFunction,
  privateMethod,
  rawMethod,
  readingCaller,
  singletonMethod,
  stoppable,
  withKeywords,
} from "./dispatch/define.ts";
import {
  followedSelector,
  iteratorSelector,
  overrideSelector,
  publicSelector,
  selector,
  setMethod,
} from "./dispatch/dispatch.ts";
import { findMethodAmong } from "./dispatch/lookup.ts";
import { RModule } from "./dispatch/modules.ts";
import { isLinked, needsMethod, reachesAnyName, readsBacktraces } from "./dispatch/reflection.ts";
import { coreFeature, feature } from "./loading/features.ts";
import { requireFeature } from "./loading/require.ts";
import { ownConstant } from "./object/constants.ts";
import { $method_added, $singleton_method_added } from "./object/definitions.ts";
import { globalNamed, specialGlobal } from "./object/globals.ts";
import { callFailures, prunedMethod } from "./object/missing.ts";
import {
  convert,
  toConstantName,
  toMethodName,
  toNewMethodName,
  tryConvert,
  wrongResult,
} from "./values/convert.ts";
import { raised } from "./values/exception.ts";
import { placesInMarkers, placesInTable, rubyFrameAt } from "./values/frames.ts";
import { isUserDefined, respondsTo, tryCall } from "./values/probing.ts";
import { symbol } from "./values/symbol.ts";

export const landmarks = {
  // These define something.
  setUpClass,
  setMethod,
  method,
  privateMethod,
  singletonMethod,
  moduleFunction,
  rawMethod,
  directMethod,
  constant,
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
  followedSelector,
  findMethodAmong,
  ownConstant,
  globalNamed,
  requireFeature,
  symbol,
  // This is a test that only the linker can make fail.
  isLinked,
  // If the first stays, compiled code gets markers. The linker keeps the readers of what it gives the code.
  readsBacktraces,
  raised,
  rubyFrameAt,
  placesInTable,
  placesInMarkers,
  // These call the selector that they are given, on the value before it; and these only ask about one.
  tryCall,
  tryConvert,
  convert,
  respondsTo,
  wrongResult,

  // These stand in for what has been left out, and stay if a call can fail.
  prunedMethod,
  callFailures,

  // These tell how classes are made.
  RModule,
  main,
  expose,
  includeModule,
  singletonOf,

  // These hear of each `def`.
  $method_added,
  $singleton_method_added,

  // These deal in names that only the running program knows.
  toMethodName,
  mayCrowdPrototypes,
  asEnumerable,
  toNewMethodName,
  isUserDefined,
  toConstantName,
  reachesAnyName,
  needsMethod,
};
