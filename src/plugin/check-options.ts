// A configuration file is JavaScript, so nothing else would catch a mistyped option.
import type { PluginOptions } from "./options.ts";

const list = "an array of strings";
const flag = "true or false";

const expectations: Record<keyof PluginOptions, string> = {
  loadPaths: list,
  autoload: list,
  gems: flag,
  include: list,
  withCompiler: flag,
  declarations: flag,
  prune: flag,
};

function kindOf(value: unknown): string | undefined {
  if (typeof value === "boolean") return flag;
  return Array.isArray(value) && value.every((item) => typeof item === "string") ? list : undefined;
}

export function checkOptions(options: PluginOptions): void {
  const names = Object.keys(expectations);
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name))
      throw new TypeError(`Rubellite has no option ${name}. Its options are ${names.join(", ")}.`);
    const expected = expectations[name as keyof PluginOptions];
    if (value !== undefined && kindOf(value) !== expected)
      throw new TypeError(`Rubellite's option ${name} takes ${expected}.`);
  }
}
