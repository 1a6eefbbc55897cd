import { type FoundMethod, type MethodEntry, RObject, type Value } from "./model.ts";
import type { Shelves } from "./shelves.ts";

export interface ConstantEntry {
  /** Nothing until `load` has provided it. */
  value: Value | undefined;
  /** Defines the constant on first use: an autoload, or a core constant that is made lazily. */
  load?: () => void;
  /** The feature that `autoload` named. */
  autoload?: string;
  isPrivate?: boolean;
  isDeprecated?: boolean;
  /** "file:line" */
  location?: string;
}

let moduleCount = 0;

/**
 * What has been looked up in a module since any method table or ancestry last changed. Each class has a shape
 * of its own, which makes every read of its properties a slow one, so hot paths keep to this.
 */
export class LookupCache {
  /** Stands for the module where it is compared, since V8 compares numbers without reading anything. */
  readonly serial = ++moduleCount;
  version = -1;
  ancestors: RModule[] = [];
  ancestorSerials: number[] | undefined = undefined;
  methods: Map<string, FoundMethod | null> | undefined = undefined;
  classVariableOwners: Map<string, RModule | undefined> | undefined = undefined;

  constructor(readonly module: RModule) {}
}

export class RModule extends RObject {
  name: string | undefined = undefined;
  /** Unset while the name is temporary, or comes from an anonymous namespace. */
  hasPermanentName = false;
  readonly methods = new Map<string, MethodEntry>();
  readonly constants = new Map<string, ConstantEntry>();
  classVariables: Map<string, Value> | undefined = undefined;
  /** Prepended modules, this one, and included modules: its ancestors short of the superclass. */
  segment: RModule[] = [this];
  /** The modules whose segment holds this one. */
  readonly hosts: RModule[] = [this];
  readonly cache = new LookupCache(this);
}

export type Representation<Instance extends Value = RObject> = new (...values: never[]) => Instance;

export class RClass<Instance extends Value = Value> extends RModule {
  superclass: RClass | undefined = undefined;
  /** Holds the methods of the segment, and inherits from the superclass's prototype. */
  prototype!: RObject;
  /** Fills `prototype`. Made with its first slot. */
  shelves: Shelves | undefined = undefined;
  /** Makes a blank instance. Integer, Symbol and singleton classes have none. */
  Instance: (new () => Instance) | undefined = undefined;
  /** The JS class that gives instances their built-in state, here or in a superclass. */
  representation: Representation | undefined = undefined;
  /** The one instance of a singleton class. */
  attached: RObject | undefined = undefined;
  /** Direct subclasses, singleton classes aside. */
  readonly subclasses: RClass[] = [];
}
