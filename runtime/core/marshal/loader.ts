import { includeModule } from "../../dispatch/ancestry.ts";
import { classOf, nil, singletonOf, truthy } from "../../dispatch/classes.ts";
import { moduleName } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { RObject, Value } from "../../dispatch/model.ts";
import { RClass, RModule } from "../../dispatch/modules.ts";
import { reachesAnyName } from "../../dispatch/reflection.ts";
import { $call } from "../../dispatch/selectors.ts";
import { ArrayClass, type RArray } from "../../values/array.ts";
import { toAry } from "../../values/convert.ts";
import { binary, usAscii, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, RException, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { freeze } from "../../values/frozen.ts";
import { HashClass, type RHash, toHash } from "../../values/hash.ts";
import { toInteger } from "../../values/integer.ts";
import { frozenString } from "../../values/interning.ts";
import { respondsTo } from "../../values/probing.ts";
import { RString, StringClass } from "../../values/string.ts";
import type { RSymbol } from "../../values/symbol.ts";
import { toEncoding } from "../encoding/registry.ts";
import { copyInstanceVariables, instanceVariableNames } from "../kernel/copy.ts";
import { ComplexClass, RComplex } from "../numeric/complex.ts";
import { rational, RationalClass } from "../numeric/rational.ts";
import { RangeClass, RRange } from "../range/range.ts";
import { initializeRegexp } from "../regexp/construct.ts";
import { RegexpClass, type RRegexp } from "../regexp/regexp.ts";
import { RSet } from "../set/set.ts";
import { toSymbol } from "../string/literals.ts";
import { textAs } from "../string/text.ts";
import { RData, RStruct } from "../struct/record.ts";
import { RTime } from "../time/time.ts";
import { classAt, moduleAt } from "./names.ts";
import { type ByteSource, decodeDouble, readBignum, readLong } from "./primitives.ts";
import { loadTime } from "./time.ts";

const $marshal_load = selector("marshal_load");
const $_load = selector("_load");

/** What the markers before an object have said of it. */
interface Prefix {
  /** Fields follow the object, and are not yet read. */
  hasFields?: boolean;
  rubyClass?: RClass;
  byIdentity?: boolean;
  extensions?: RModule[];
}

function malformed(detail = ""): never {
  raise(ArgumentErrorClass, `dump format error${detail}`);
}

function setField(object: RObject, name: string, value: Value): void {
  reachesAnyName("field");
  if (object instanceof RSet && name === "@hash") toHash(value).copy(object.table);
  else if (name[0] === "@") object[name as `@${string}`] = value;
  else if (object instanceof RString && (name === "E" || name === "encoding")) {
    const encoding = name === "encoding" ? toEncoding(value) : truthy(value) ? utf8 : usAscii;
    object.text = textAs(object, encoding);
    object.encoding = encoding;
  } else if (object instanceof RRange) {
    if (name === "excl") object.excludesEnd = truthy(value);
    else if (name === "begin" || name === "end") object[name] = value;
  } else if (object instanceof RException) {
    if (name === "mesg") object.message = value;
    else if (name === "bt") object.backtrace = value;
    else if (name === "cause") object.cause = value;
    else if (name === "name" || name === "key") object.details[name] = value;
  } else if (name === "K") (object as RHash).isKeywords = true;
}

export class Loader {
  private readonly objects: Value[] = [];
  private readonly symbols: RSymbol[] = [];
  private readonly unfinished = new Set<Value>();

  constructor(
    private readonly source: ByteSource,
    /** Called with each object, and gives what stands in its place; or nil. */
    private readonly filter: Value,
    private readonly freezes: boolean,
  ) {}

  read(): Value {
    const prefix: Prefix = {};
    const type = this.readMarkers(prefix);
    if (type === ";") return this.symbolOfType(type);
    if (type === "@") {
      const linked = this.objects[readLong(this.source)] ?? malformed(" (unlinked)");
      return this.unfinished.has(linked) ? linked : this.filtered(linked);
    }
    const position = this.objects.length;
    let value = this.readBody(type, prefix);
    if (typeof value === "object" && value !== nil) {
      if (prefix.hasFields) this.readFields(value);
      for (const module of prefix.extensions ?? []) includeModule(singletonOf(value), module);
      if (this.filter !== nil) this.unfinished.delete(value);
      if (this.freezes && value instanceof RString && type === '"')
        value = this.objects[position] = interned(value);
      const isFrozen = this.freezes || value instanceof RData || classOf(value) === RangeClass;
      if (isFrozen && !(value instanceof RModule)) freeze(value as RObject);
    }
    return this.filtered(value);
  }

  private filtered(value: Value): Value {
    return this.filter === nil ? value : this.filter[$call](null, value);
  }

  /** Gives the type that follows them. */
  private readMarkers(prefix: Prefix): string {
    for (;;) {
      const type = this.source(1);
      if (type === "I") prefix.hasFields = true;
      else if (type === "e") (prefix.extensions ??= []).unshift(onlyModule(this.readSymbol().name));
      else if (type === "C") {
        const rubyClass = this.readClass();
        if (rubyClass === HashClass) prefix.byIdentity = true;
        else prefix.rubyClass = rubyClass;
      } else return type;
    }
  }

  private readBody(type: string, prefix: Prefix): Value {
    switch (type) {
      case "0":
        return nil;
      case "T":
      case "F":
        return type === "T";
      case "i":
        return readLong(this.source);
      case "l":
        return this.remember(readBignum(this.source));
      case "f":
        return this.remember(new RFloat(decodeDouble(this.readBytes())));
      case ":":
        return this.symbolOfType(type, prefix);
      case '"':
        return Object.assign(this.blank<RString>(StringClass, prefix), {
          text: this.readBytes(),
          encoding: binary,
        });
      case "[":
        return this.readArray(this.blank(ArrayClass, prefix));
      case "{":
      case "}":
        return this.readHash(this.blank(HashClass, prefix), prefix, type === "}");
      case "/":
        return this.readRegexp(this.blank(RegexpClass, prefix), prefix);
      case "c":
      case "m":
      case "M":
        return this.readModule(type, prefix);
      case "S":
        return this.readRecord(this.allocate(this.readClass()));
      case "o":
        return this.readPlainObject(this.allocate(this.readClass()));
      case "U":
        return this.readCustom(this.readClass());
      case "u":
        return this.readSelfDumped(this.readClass(), prefix);
      default:
        malformed(`(0x${type.charCodeAt(0).toString(16)})`);
    }
  }

  private remember<Kept extends Value>(value: Kept): Kept {
    this.objects.push(value);
    if (this.filter !== nil && typeof value === "object") this.unfinished.add(value);
    return value;
  }

  private allocate(rubyClass: RClass): RObject {
    if (!rubyClass.Instance) raise(TypeErrorClass, `allocator undefined for ${moduleName(rubyClass)}`);
    return this.remember(new rubyClass.Instance() as RObject);
  }

  private blank<Instance extends RObject>(base: RClass<Instance>, { rubyClass = base }: Prefix): Instance {
    if (rubyClass.representation !== base.representation) malformed(" (user class)");
    return this.allocate(rubyClass) as Instance;
  }

  private readBytes(): string {
    return this.source(readLong(this.source));
  }

  /** Reads the fields that give `bytes` their encoding, if there are any. */
  private encoded(bytes: string, prefix?: Prefix): RString {
    const text = new RString(bytes, binary);
    if (prefix?.hasFields) {
      prefix.hasFields = false;
      this.readFields(text);
    }
    return text;
  }

  private symbolOfType(type: string, prefix?: Prefix): RSymbol {
    if (type === ";") return this.symbols[readLong(this.source)] ?? raise(ArgumentErrorClass, "bad symbol");
    if (type !== ":") malformed(` for symbol(0x${type.charCodeAt(0).toString(16)})`);
    const position = this.symbols.length++;
    return (this.symbols[position] = toSymbol(this.encoded(this.readBytes(), prefix)));
  }

  private readSymbol(): RSymbol {
    const prefix: Prefix = {};
    return this.symbolOfType(this.readMarkers(prefix), prefix);
  }

  private readClass(): RClass {
    return classAt(this.readSymbol().name);
  }

  private readFields(object: RObject): void {
    for (let left = readLong(this.source); left > 0; left--)
      setField(object, this.readSymbol().name, this.read());
  }

  private readArray(array: RArray): RArray {
    for (let left = readLong(this.source); left > 0; left--) array.items.push(this.read());
    return array;
  }

  private readHash(hash: RHash, { byIdentity = false }: Prefix, hasDefault: boolean): RHash {
    hash.byIdentity = byIdentity;
    for (let left = readLong(this.source); left > 0; left--) hash.set(this.read(), this.read());
    if (hasDefault) hash.defaultValue = this.read();
    return hash;
  }

  private readRegexp(regexp: RRegexp, prefix: Prefix): RRegexp {
    const bytes = this.readBytes();
    const options = this.source(1).charCodeAt(0);
    const source = this.encoded(bytes, prefix);
    copyInstanceVariables(source, regexp);
    return initializeRegexp(regexp, source, options);
  }

  private readModule(type: string, prefix: Prefix): RModule {
    const path = textAs(this.encoded(this.readBytes(), prefix), utf8);
    return this.remember(type === "c" ? classAt(path) : type === "m" ? onlyModule(path) : moduleAt(path));
  }

  private readRecord(record: RObject): RObject {
    const name = moduleName(classOf(record));
    if (!(record instanceof RStruct || record instanceof RData))
      raise(TypeErrorClass, `class ${name} not a struct`);
    const refuse = (why: string): never => raise(TypeErrorClass, `struct ${name} not compatible (${why})`);
    if (readLong(this.source) !== record.members.length) refuse("struct size differs");
    record.members.forEach((member, index) => {
      const found = this.readSymbol();
      if (found !== member) refuse(`:${found.name} for :${member.name}`);
      record.values[index] = this.read();
    });
    return record;
  }

  private readPlainObject(object: RObject): RObject {
    const isPlain = object instanceof RRange || object instanceof RException || object instanceof RSet;
    if (!isPlain && classOf(object).representation) malformed();
    this.readFields(object);
    return object;
  }

  private readCustom(rubyClass: RClass): Value {
    if (rubyClass === RationalClass || rubyClass === ComplexClass) {
      const position = this.objects.push(nil) - 1;
      const [first = nil, second = nil] = toAry(this.read()).items;
      const isComplex = rubyClass === ComplexClass;
      return (this.objects[position] = isComplex
        ? new RComplex(first, second)
        : rational(toInteger(first), toInteger(second)));
    }
    const object = this.allocate(rubyClass);
    if (!respondsTo(object, $marshal_load)) {
      raise(TypeErrorClass, `instance of ${moduleName(rubyClass)} needs to have method 'marshal_load'`);
    }
    object[$marshal_load](null, this.read());
    return object;
  }

  private readTime(time: RTime, prefix: Prefix): Value {
    const bytes = this.encoded(this.readBytes());
    const fields = new Map<string, Value>();
    for (let left = prefix.hasFields ? readLong(this.source) : 0; left > 0; left--)
      fields.set(this.readSymbol().name, this.read());
    prefix.hasFields = false;
    return this.remember(loadTime(time, bytes, fields));
  }

  private readSelfDumped(rubyClass: RClass, prefix: Prefix): Value {
    if (rubyClass.representation === RTime) return this.readTime(new rubyClass.Instance!() as RTime, prefix);
    if (!respondsTo(rubyClass, $_load)) {
      raise(TypeErrorClass, `class ${moduleName(rubyClass)} needs to have method '_load'`);
    }
    return this.remember(rubyClass[$_load](null, this.encoded(this.readBytes(), prefix)));
  }
}

function onlyModule(path: string): RModule {
  const module = moduleAt(path);
  return module instanceof RClass ? raise(ArgumentErrorClass, `${path} does not refer to module`) : module;
}

function interned(text: RString): RString {
  const isPlain = text.rubyClass === StringClass && instanceVariableNames(text).length === 0;
  return isPlain ? frozenString(text.text, text.encoding) : text;
}
