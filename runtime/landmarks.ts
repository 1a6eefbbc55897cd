// The functions that mean something to the linker. Bundling may rename them, so it looks them up here.
import { createError, raise } from "./core/exception/exception.ts";
import { toSymbol } from "./core/string/literals.ts";
import { symbol } from "./core/symbol/symbol.ts";
import { twin } from "./core/twins/registry.ts";
import { keyToSymbol } from "./interop/convert.ts";
import { coreFeature, feature } from "./loading/features.ts";
import { rubyFrameAt } from "./loading/frames.ts";
import { requireFeature } from "./loading/require.ts";
import { isKindOf, NumericClass, setUpClass } from "./object/classes.ts";
import { ownConstant } from "./object/constants.ts";
import { toConstantName, toMethodName, toNewMethodName } from "./object/convert.ts";
import {
  method,
  moduleFunction,
  privateMethod,
  readingCaller,
  singletonMethod,
  stoppable,
  withKeywords,
} from "./object/define.ts";
import {
  iteratorSelector,
  overrideSelector,
  publicSelector,
  selector,
  setMethod,
} from "./object/dispatch.ts";
import { globalNamed, specialGlobal } from "./object/globals.ts";
import { ancestorsOf, findMethodAmong } from "./object/lookup.ts";
import { RModule } from "./object/modules.ts";
import { isLinked, needsMethod, reachesAnyName } from "./object/reflection.ts";
import { tryCall } from "./object/send.ts";
import { isUserDefined } from "./object/send.ts";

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
  twin,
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
  // This stays unless the output is to be minified.
  rubyFrameAt,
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
