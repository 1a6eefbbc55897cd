// The hashing behind Digest::MD5 and the SHA classes. The rest of the library is digest.rb.
import { fromBytes, toBytes } from "../../core/string/text.ts";
import { createClass, expose, ObjectClass } from "../../dispatch/classes.ts";
import { method, privateMethod } from "../../dispatch/define.ts";
import { ancestorsOf } from "../../dispatch/lookup.ts";
import { RObject } from "../../dispatch/model.ts";
import { RModule } from "../../dispatch/modules.ts";
import { feature } from "../../loading/features.ts";
import { requireFeature } from "../../loading/require.ts";
import { toStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { NotImplementedErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { type Algorithm, md5, sha1, sha256, sha384, sha512 } from "./algorithms.ts";
import { Hasher } from "./hasher.ts";

class RDigest extends RObject {
  /** Nothing while the message is empty. */
  hasher: Hasher | undefined = undefined;
}

const Digest = new RModule();
const DigestClass = createClass(ObjectClass);
const BaseClass = createClass(DigestClass, RDigest);
const algorithms = new Map<RModule, Algorithm>();

function hasherOf(digest: RDigest): Hasher {
  if (digest.hasher) return digest.hasher;
  const algorithm = ancestorsOf(digest.rubyClass)
    .map((owner) => algorithms.get(owner))
    .find(Boolean);
  return (digest.hasher = new Hasher(
    algorithm ?? raise(NotImplementedErrorClass, "Digest::Base is an abstract class"),
  ));
}

method(BaseClass, "update <<", 1, 1, (self, data) => {
  hasherOf(self).update(toBytes(toStr(data)));
  return self;
});

method(BaseClass, "reset", 0, 0, (self) => Object.assign(self, { hasher: undefined }));
method(BaseClass, "digest_length", 0, 0, (self) => hasherOf(self).algorithm.digestLength);
method(BaseClass, "block_length", 0, 0, (self) => hasherOf(self).algorithm.blockLength);

privateMethod(BaseClass, "finish", 0, 0, (self) => {
  const bytes = hasherOf(self).finish();
  self.hasher = undefined;
  return fromBytes(bytes, binary);
});

privateMethod(BaseClass, "initialize_copy", 1, 1, (self, other) => {
  checkMutable(self);
  self.hasher = (other as RDigest).hasher?.copy();
  return self;
});

feature("digest", () => {
  expose(Digest, "Digest");
  expose(DigestClass, "Class", Digest);
  expose(BaseClass, "Base", Digest);
  const byName = { MD5: md5, SHA1: sha1, SHA256: sha256, SHA384: sha384, SHA512: sha512 };
  for (const [name, algorithm] of Object.entries(byName))
    algorithms.set(expose(createClass(BaseClass), name, Digest), algorithm);
});

feature("digest/md5 digest/sha1 digest/sha2", () => requireFeature("digest"));
