// The project that every bundler builds.
import { join } from "node:path";
import { contentsOf } from "../support/folders.ts";

export const shop = contentsOf(join(import.meta.dirname, "project"));

export function shopOutput(total: number): string {
  return `${shop["order.out"]}tax is loaded\n$${total}\n-=- [[5, 20], [5, 8]]\n`;
}
