// What lowered code calls. Names that a Ruby program is likely to use itself are avoided.
export { loosen, restArray, restEnd, splat, spread, wrongArity } from "./control/arguments.ts";
export { capture, closure, kernelLambda, lambda, toBlock } from "./control/blocks.ts";
export { alsoLending, callFrom } from "./control/caller.ts";
export { answers, hasConstant, hasSuper, seesConstant } from "./object/defined.ts";
export { closedHome, Home, isStop, noBlock, offerStop, passOn } from "./control/jumps.ts";
export {
  bindKeywords,
  keywordNames,
  keywordsFollow,
  withoutKeywords,
  wrongKeywordArity,
} from "./control/keyword-parameters.ts";
export {
  noticingNoKeywords,
  forwardTo,
  keywordsFor,
  popKeywords,
  restoreKeywords,
  splatEntries,
  splatKeywords,
  unlessEmpty,
} from "./control/keywords.ts";
export { splatLoneKeywords } from "./control/lone-keywords.ts";
export { bundled } from "./dispatch/long-arguments.ts";
export { shareable } from "./core/kernel/shareable.ts";
export { superArguments } from "./core/binding/implicit-super.ts";
export { not } from "./control/operators.ts";
export {
  anyCaseEqual,
  deconstruct,
  deconstructKeys,
  Mismatch,
  noMatch,
  withoutKeys,
} from "./control/patterns.ts";
export { holdError, leaveRescue, releaseError, rethrow, savedError } from "./values/current-error.ts";
export { handles, handlesAny, rescued } from "./values/rescue.ts";
export { array as newArray } from "./values/array.ts";
export {
  checkYieldable,
  frameLocal,
  newBinding,
  offerTopLevel,
  withBinding,
} from "./core/binding/binding.ts";
export { distinctHash, hash as newHash } from "./values/hash.ts";
export { imaginaryLiteral } from "./core/numeric/complex.ts";
export { float as newFloat } from "./values/float.ts";
export { coreArrays, coreFloats, coreIntegers, coreSymbols } from "./control/assumptions.ts";
export { coreRanges } from "./core/range/assumptions.ts";
export { arrayOfDoubles, coreFilling } from "./core/array/doubles.ts";
export { ArrayClass as CoreArray } from "./values/array.ts";
export { bitAnd, bitOr, bitXor } from "./core/numeric/bits.ts";
export { productModulo, wideModulo } from "./core/numeric/in-line.ts";
export { rationalLiteral } from "./core/numeric/rational.ts";
export { range as newRange } from "./core/range/range.ts";
export {
  backtrackingRegexp,
  checkMatch,
  dynamicRegexp,
  lastGroup,
  matchGroup,
  postMatch,
  preMatch,
  regexpLiteral,
} from "./core/regexp/literals.ts";
export { usAscii } from "./values/encoding.ts";
export {
  encodedString,
  encodingNamed,
  interpolate,
  spelledSymbol,
  toSymbol,
} from "./core/string/literals.ts";
export { string as newString } from "./values/string.ts";
export { symbol as symbolNamed } from "./values/symbol.ts";
export { foreign as importedModule } from "./interop/foreign.ts";
export { asynchronous, awaited, awaitingBlock } from "./interop/tasks.ts";
export { defineData } from "./core/io/data.ts";
export { offerAccessor } from "./object/attributes.ts";
export { defineClass, defineModule, openSingleton } from "./object/class-definitions.ts";
export {
  classVariableBase,
  getClassVariable,
  isClassVariableDefined,
  setClassVariable,
} from "./object/class-variables.ts";
export { isNil, nil, ObjectClass, truthy } from "./dispatch/classes.ts";
export { constantNamed, setConstant } from "./object/constants.ts";
export { toMethodName, toS } from "./values/convert.ts";
export { stoppable, withKeywords } from "./dispatch/define.ts";
export { aliasMethod, def, defOn, undefMethod } from "./object/definitions.ts";
export { publicSelector, selector } from "./dispatch/dispatch.ts";
export { raiseFrozen } from "./values/frozen.ts";
export { aliasGlobal, globalNamed, refuseReadOnly } from "./object/globals.ts";
export { visibleTo } from "./object/protected.ts";
export { remakable } from "./object/copied-methods.ts";
export { refined, refinedBlock, refinedSuper, refinedLookup, refinementScope } from "./object/refinements.ts";
export { publicly } from "./object/scope.ts";
export { warn as printWarning } from "./object/warnings.ts";
export { checkImplicitSuper, superOf } from "./object/super.ts";
export { labelledLater } from "./values/labels.ts";
export { frozenString, internString } from "./values/interning.ts";
export { setDefaultExport } from "./interop/default-exports.ts";
export { native as nativeModule } from "./interop/native/view.ts";
export {
  dateMark,
  dateTimeMark,
  decimalMark,
  declareAlias,
  declareSignature,
  setMark,
  symbolMark,
  timeMark,
} from "./interop/types/shapes.ts";
export { prunedMethod } from "./object/missing.ts";
