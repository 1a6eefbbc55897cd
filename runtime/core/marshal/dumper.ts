import { classOf, nil } from "../../dispatch/classes.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { RObject, Value } from "../../dispatch/model.ts";
import { RClass, RModule } from "../../dispatch/modules.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { binary, type REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, RException, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { HashClass, RHash } from "../../values/hash.ts";
import { respondsTo } from "../../values/probing.ts";
import { RString, StringClass } from "../../values/string.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import { instanceVariableNames } from "../kernel/copy.ts";
import { RComplex } from "../numeric/complex.ts";
import { RRational } from "../numeric/rational.ts";
import { RRange } from "../range/range.ts";
import { patternOf, RegexpClass, RRegexp } from "../regexp/regexp.ts";
import { RSet } from "../set/set.ts";
import { symbolString } from "../string/literals.ts";
import { isAscii, textAs } from "../string/text.ts";
import { RData, RStruct } from "../struct/record.ts";
import { RTime } from "../time/time.ts";
import { pathOf } from "./names.ts";
import { encodeBignum, encodeDouble, encodeLong } from "./primitives.ts";
import { dumpTime } from "./time.ts";

const $marshal_dump = selector("marshal_dump");
const $_dump = selector("_dump");
const $backtrace = selector("backtrace");

/** An instance variable, or built-in state under a name without "@". */
type Field = [name: string, value: Value];

function variablesOf(object: RObject): Field[] {
  return instanceVariableNames(object).map((name) => [name, object[name]!]);
}

/** The state of the core classes that are written as plain objects. */
function builtInFields(object: RObject): Field[] {
  if (object instanceof RRange)
    return [
      ["excl", object.excludesEnd],
      ["begin", object.begin],
      ["end", object.end],
    ];
  if (object instanceof RSet) return [["@hash", Object.assign(object.table.copy(), { defaultValue: false })]];
  if (object instanceof RException) {
    const fields: Field[] = [
      ["mesg", object.message],
      ["bt", object[$backtrace](null)],
    ];
    if (object.cause !== undefined && object.cause !== nil) fields.push(["cause", object.cause]);
    for (const name of ["name", "key"] as const) {
      if (object.details[name] !== undefined) fields.push([name, object.details[name]]);
    }
    return fields;
  }
  if (classOf(object).representation)
    raise(TypeErrorClass, `no _dump_data is defined for class ${className(object)}`);
  return [];
}

export class Dumper {
  /** One to a code unit. */
  bytes = "";
  /** What has been written, for later links to it. A Float is here as its text. */
  private readonly objects = new Map<Value | string, number>();
  private objectCount = 0;
  private readonly symbols = new Map<RSymbol, number>();
  private readonly encodingNames = new Map<REncoding, RString>();

  /** A negative `depthLeft` is no limit. */
  constructor(private depthLeft: number) {}

  write(value: Value): void {
    if (this.depthLeft-- === 0) raise(ArgumentErrorClass, "exceed depth limit");
    if (value === nil) this.bytes += "0";
    else if (typeof value === "boolean") this.bytes += value ? "T" : "F";
    else if (typeof value === "number" && value >= -(2 ** 30) && value < 2 ** 30) this.writeLong("i", value);
    else if (value instanceof RSymbol) this.writeSymbol(value);
    else this.writeOnce(value);
    this.depthLeft++;
  }

  private writeLong(type: string, value: number): void {
    this.bytes += type + encodeLong(value);
  }

  private writeBytes(type: string, text: RString): void {
    const bytes = textAs(text, binary);
    this.bytes += type + encodeLong(bytes.length) + bytes;
  }

  private writeSymbol(value: RSymbol): void {
    const known = this.symbols.get(value);
    if (known !== undefined) return this.writeLong(";", known);
    this.symbols.set(value, this.symbols.size);
    const name = symbolString(value);
    this.withFields(isAscii(name) ? [] : this.encodingFields(name.encoding), () =>
      this.writeBytes(":", name),
    );
  }

  private encodingFields(encoding: REncoding): Field[] {
    if (encoding === binary) return [];
    if (encoding === utf8 || encoding === usAscii) return [["E", encoding === utf8]];
    if (!this.encodingNames.has(encoding))
      this.encodingNames.set(encoding, new RString(encoding.name, binary));
    return [["encoding", this.encodingNames.get(encoding)!]];
  }

  private writeFields(fields: Field[]): void {
    this.writeLong("", fields.length);
    for (const [name, value] of fields) {
      this.writeSymbol(symbol(name));
      this.write(value);
    }
  }

  private withFields(fields: Field[], writeBody: () => void): void {
    if (fields.length > 0) this.bytes += "I";
    writeBody();
    if (fields.length > 0) this.writeFields(fields);
  }

  private writeName(type: string, module: RModule): void {
    this.bytes += type;
    this.writeSymbol(symbol(pathOf(module)));
  }

  /** Names the modules that extend `object`, and then its class, unless that is `implied`. */
  private writeClass(type: string, object: RObject, implied?: RClass): void {
    const singleton = object.rubyClass;
    if (singleton.attached === object) {
      if (singleton.methods.size > 0 || instanceVariableNames(singleton).length > 0) {
        raise(TypeErrorClass, "singleton can't be dumped");
      }
      for (const module of singleton.segment) if (module !== singleton) this.writeName("e", module);
    }
    if (classOf(object) !== implied) this.writeName(type, classOf(object));
  }

  private writeOnce(value: Exclude<Value, boolean>): void {
    const identity = value instanceof RFloat ? encodeDouble(value.value) : value;
    // Ruby links a repeated Integer only where it is an object, beyond 62 bits.
    const isLinked = typeof value === "object" || value >= 2n ** 62n || value < -(2n ** 62n);
    const known = isLinked ? this.objects.get(identity) : undefined;
    if (known !== undefined) return this.writeLong("@", known);
    const isCustom = typeof value === "object" && respondsTo(value, $marshal_dump);
    if (typeof value === "object" && !isCustom && (value instanceof RTime || respondsTo(value, $_dump))) {
      this.writeSelfDumped(value);
      this.objects.set(identity, this.objectCount++);
      return;
    }
    this.objects.set(identity, this.objectCount++);
    if (typeof value !== "object") this.bytes += `l${encodeBignum(value)}`;
    else if (typeof identity === "string") this.writeBytes("f", new RString(identity));
    else if (value instanceof RRational)
      this.writeCustom(value, new RArray([value.numerator, value.denominator]));
    else if (value instanceof RComplex) this.writeCustom(value, new RArray([value.real, value.imaginary]));
    else if (isCustom) this.writeCustom(value, value[$marshal_dump](null));
    else this.writeObject(value);
  }

  private writeCustom(object: RObject, state: Value): void {
    this.writeName("U", classOf(object));
    this.write(state);
  }

  private writeSelfDumped(object: RObject): void {
    const [text, fields] =
      object instanceof RTime ? dumpTime(object) : [object[$_dump](null, Math.max(this.depthLeft, -1)), []];
    if (!(text instanceof RString)) raise(TypeErrorClass, "_dump() must return string");
    this.withFields(
      [
        ...this.encodingFields(text.encoding),
        ...variablesOf(object instanceof RTime ? object : text),
        ...fields,
      ],
      () => {
        this.writeName("u", classOf(object));
        this.writeBytes("", text);
      },
    );
  }

  private writeObject(object: RObject): void {
    const variables = variablesOf(object);
    if (object instanceof RString) {
      this.withFields([...this.encodingFields(object.encoding), ...variables], () => {
        this.writeClass("C", object, StringClass);
        this.writeBytes('"', object);
      });
    } else if (object instanceof RArray) this.withFields(variables, () => this.writeArray(object));
    else if (object instanceof RHash) {
      this.withFields(object.isKeywords ? [["K", true], ...variables] : variables, () =>
        this.writeHash(object),
      );
    } else if (object instanceof RStruct || object instanceof RData) {
      this.withFields(variables, () => {
        this.writeClass("S", object);
        this.writeFields(object.members.map(({ name }, index) => [name, object.values[index]]));
      });
    } else if (object instanceof RRegexp) {
      patternOf(object);
      this.withFields([...this.encodingFields(object.encoding), ...variables], () => {
        this.writeClass("C", object, RegexpClass);
        this.writeBytes("/", new RString(object.source, object.encoding));
        this.bytes += String.fromCharCode(object.options);
      });
    } else if (object instanceof RModule) {
      const path = new RString(pathOf(object));
      const type = object instanceof RClass ? "c" : "m";
      this.withFields(isAscii(path) ? [] : this.encodingFields(utf8), () => this.writeBytes(type, path));
    } else {
      const fields = builtInFields(object);
      this.writeClass("o", object);
      this.writeFields([...fields, ...variables]);
    }
  }

  private writeArray(array: RArray): void {
    this.writeClass("C", array, ArrayClass);
    this.writeLong("[", array.items.length);
    for (const element of array.items.slice()) this.write(element);
  }

  private writeHash(hash: RHash): void {
    if (hash.defaultProc) raise(TypeErrorClass, "can't dump hash with default proc");
    this.writeClass("C", hash, HashClass);
    if (hash.byIdentity) this.writeName("C", HashClass);
    this.writeLong(hash.defaultValue === nil ? "{" : "}", hash.size);
    hash.forEach((key, value) => {
      this.write(key);
      this.write(value);
    });
    if (hash.defaultValue !== nil) this.write(hash.defaultValue);
  }
}
