// What a build has looked at on disk, and so what a watcher has to watch.
import { statSync } from "node:fs";

type Kind = "file" | "folder" | "missing";

function stateOf(path: string): { kind: Kind; stamp: string } {
  try {
    const stats = statSync(path);
    return {
      kind: stats.isDirectory() ? "folder" : "file",
      stamp: `${stats.ino} ${stats.size} ${stats.ctimeMs}`,
    };
  } catch {
    return { kind: "missing", stamp: "" };
  }
}

export class Inputs {
  private readonly states = new Map<string, { kind: Kind; stamp: string }>();

  /** Comes before the path is read, so that no change goes unnoticed. */
  note(path: string): Kind {
    if (!this.states.has(path)) this.states.set(path, stateOf(path));
    return this.states.get(path)!.kind;
  }

  paths(...kinds: Kind[]): string[] {
    return [...this.states].filter(([, { kind }]) => kinds.includes(kind)).map(([path]) => path);
  }

  hasChanged(): boolean {
    return [...this.states].some(([path, { stamp }]) => stateOf(path).stamp !== stamp);
  }
}
