// Zeitwerk's convention: in an autoloaded folder, billing/line_item.rb defines Billing::LineItem.

/** A constant and its file. A folder with no file beside it is a module that needs none. */
export type Autoload = [constant: string, file?: string];

function camelize(name: string): string {
  return name.replace(
    /(?:^|_+)([^_]?)([^_]*)/gu,
    (_, first, rest) => first.toUpperCase() + rest.toLowerCase(),
  );
}

/** `filesIn` gives the paths of a folder's files, from that folder. A namespace comes before its members. */
export function autoloadsIn(folders: string[], filesIn: (folder: string) => string[]): Autoload[] {
  const files = new Map<string, string | undefined>();
  for (const folder of folders) {
    for (const name of filesIn(folder).sort()) {
      const path = folder === "." ? name : `${folder}/${name}`;
      const isInInnerFolder = folders.some(
        (other) => other.length > folder.length && path.startsWith(`${other}/`),
      );
      if (!name.endsWith(".rb") || isInInnerFolder) continue;
      // Rails makes a root of each `concerns`.
      const parts = name
        .slice(0, -3)
        .replace(/^concerns\//, "")
        .split("/")
        .map(camelize);
      if (!parts.every((part) => /^\p{Lu}[\p{L}\d]*$/u.test(part))) continue;
      parts.forEach((_, index) => {
        const constant = parts.slice(0, index + 1).join("::");
        files.set(constant, files.get(constant) ?? (index === parts.length - 1 ? path : undefined));
      });
    }
  }
  return [...files].map(([constant, file]) => (file ? [constant, file] : [constant]));
}
