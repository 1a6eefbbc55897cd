// The model's table of core classes, made from the modules that a trial has left.
import type { MethodEntry, MethodFunction } from "../../../runtime/dispatch/model.ts";
import type { RClass, RModule } from "../../../runtime/dispatch/modules.ts";
import { type Flow, flows } from "../../../runtime/flows.ts";
import type { CoreMethod, CoreModule, CoreTable, NameUse } from "../../model/core-table.ts";
import type { Held } from "../runtime/description.ts";
import type { Ability } from "./reach.ts";
import type { Trial } from "./trial.ts";

export class Tables {
  private readonly modules: RModule[] = [];
  private readonly entries: CoreModule[] = [];
  /** Aliases share their function, and so their flow. */
  private readonly described = new Map<MethodFunction | undefined, CoreMethod[]>();

  constructor(
    private readonly trial: Trial,
    private readonly moduleType: typeof RModule,
    private readonly main: { rubyClass: RClass },
  ) {}

  private placeOf(module: RModule): number {
    if (this.modules.includes(module)) return this.modules.indexOf(module);
    const place = this.modules.push(module) - 1;
    const entry: CoreModule = { name: module.name, isClass: "prototype" in module, mixins: [], methods: {} };
    const { superclass, attached, segment, rubyClass } = module as RClass;
    this.entries.push(entry);
    entry.superclass = superclass && this.placeOf(superclass);
    entry.mixins = segment.filter((member) => member !== module).map((member) => this.placeOf(member));
    if (rubyClass.attached === module && !attached) entry.singleton = this.placeOf(rubyClass);
    return place;
  }

  core(abilities: Set<Ability>[]): CoreTable {
    const { effects, values } = this.trial;
    for (const value of values.values()) if (value instanceof this.moduleType) this.placeOf(value);
    effects.forEach(({ methods, features: [feature] }, statement) => {
      for (const entry of methods) this.addMethod(entry, statement, feature, abilities[statement]);
    });
    for (const { constants } of effects)
      for (const [, , value] of constants) if (value instanceof this.moduleType) this.placeOf(value);
    const constants = effects.flatMap(({ constants: stored, features: [feature] }, statement) =>
      stored.map(([table, name, value]) => ({
        owner: this.modules.findIndex((module) => module.constants === table),
        name,
        statement,
        module: value instanceof this.moduleType ? this.placeOf(value) : undefined,
        feature,
      })),
    );
    for (const [flow, names] of Object.entries(flows))
      for (const name of names.split(/\s+/)) this.addFlow(flow as Flow, name);
    return {
      modules: this.entries,
      constants: constants.filter(({ owner }) => owner >= 0),
      main: this.placeOf(this.main.rubyClass),
    };
  }

  private addMethod(
    { name, owner, body, visibility }: MethodEntry,
    statement: number,
    feature: string | undefined,
    abilities: Set<Ability>,
  ): void {
    const takes = [...abilities].filter((ability): ability is NameUse => ability !== "rebinds");
    const method: CoreMethod = {
      statement,
      counts: body?.unchecked && [body.minimum!, body.maximum!],
      isPrivate: visibility === "private" || undefined,
      isUndefined: !body || undefined,
      lent: body?.readsCaller ? (body.borrows ?? ["match"]) : undefined,
      rebinds: abilities.has("rebinds") || undefined,
      onlyYields: body?.stops,
      takes: takes.length > 0 ? takes : undefined,
      feature,
    };
    this.entries[this.placeOf(owner)].methods[name] = method;
    this.described.set(body, [...(this.described.get(body) ?? []), method]);
  }

  private addFlow(flow: Flow, label: string): void {
    const [, ownerName, sign, name] = /^([\w:]+)([#.])(.+)$/.exec(label)!;
    const named = this.modules.find((module) => module.name === ownerName);
    const owner = ownerName === "main" ? this.main.rubyClass : sign === "." ? named?.rubyClass : named;
    const body = owner?.methods.get(name)?.body;
    if (!body) throw new Error(`runtime/flows.ts names ${label}, which the runtime does not define`);
    const { statement } = this.described.get(body)![0];
    // A module function is two methods of one statement.
    const twin = this.entries[this.placeOf(owner!.rubyClass)].methods[name];
    for (const method of this.described.get(body)!) method.flow = flow;
    if (
      Object.hasOwn(this.entries[this.placeOf(owner!.rubyClass)].methods, name) &&
      twin.statement === statement
    )
      twin.flow = flow;
  }

  held(value: unknown): Held | undefined {
    if (value instanceof this.moduleType) return { module: this.placeOf(value) };
    const { rubyClass } = Object(value) as { rubyClass?: RClass };
    if (typeof value === "object") return rubyClass && { instanceOf: this.placeOf(rubyClass) };
    if (typeof value !== "function" || !`${value}`.startsWith("class")) return undefined;
    const isOwn = (module: RModule | undefined): boolean =>
      (module as RClass | undefined)?.representation?.prototype instanceof value ||
      (module as RClass | undefined)?.representation === value;
    const classes = this.modules.filter((module) => isOwn(module) && !isOwn((module as RClass).superclass));
    const represents = this.modules.findIndex(
      (module) => (module as RClass).prototype === value.prototype && (module as RClass).representation,
    );
    return {
      classes: classes.map((module) => this.placeOf(module)),
      represents: represents < 0 ? undefined : represents,
    };
  }
}
