// `call(**hash)`. With no other keywords beside it, the callee's Hash is a copy of this one, down to its class and default.
import { classOf, nil } from "../dispatch/classes.ts";
import type { Traits, Value } from "../dispatch/model.ts";
import { HashClass, RHash, toHash } from "../values/hash.ts";
import { Keywords, splatKeywords } from "./keywords.ts";

function isPlain(hash: RHash): boolean {
  if (hash.defaultValue !== nil || hash.defaultProc || hash.byIdentity) return false;
  return classOf(hash) === HashClass && !Object.keys(hash).some((key) => key[0] === "@");
}

/** Gives the empty Hash `blank` all of `model` but its entries. */
export function likeModel(blank: RHash, model: RHash): RHash {
  for (const key of Object.keys(model) as `@${string}`[]) if (key[0] === "@") blank[key] = model[key];
  blank.defaultValue = model.defaultValue;
  blank.defaultProc = model.defaultProc;
  blank.byIdentity = model.byIdentity;
  return Object.setPrototypeOf(blank, classOf(model).prototype);
}

export function splatLoneKeywords(callee: Traits, value: Value): Value[] {
  const hash = value === nil ? new RHash() : toHash(value);
  if (isPlain(hash)) return splatKeywords(callee, hash);
  const model = hash.copy(likeModel(new RHash(), hash));
  if (callee.takesKeywords && (hash.size > 0 || callee.signature?.match(/\*\*\w/)))
    return [Object.assign(new Keywords(hash.keys(), hash.values()), { model })];
  if (hash.size === 0) return splatKeywords(callee, hash);
  if (callee.marksKeywords) model.isKeywords = true;
  return [model];
}
