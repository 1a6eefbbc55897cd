import { writeFileSync } from "node:fs";

/**
 * Saves a watched file, and waits for `noticing`. A bundler's watcher can drop a change that comes moments after it
 * started or last fired, so the file is saved again meanwhile, ever more rarely.
 */
export async function saveUntil(path: string, text: string, noticing: () => Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  function save(delay: number): void {
    writeFileSync(path, text);
    timer = setTimeout(save, delay, delay * 2);
  }
  save(2000);
  try {
    await noticing();
  } finally {
    clearTimeout(timer);
  }
}
