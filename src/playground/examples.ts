/// <reference types="vite/client" />

const files = import.meta.glob<string>("./examples/*.rb", { query: "?raw", import: "default", eager: true });

/** "./examples/2-shared-variables.rb" is called "Shared variables". */
function titleOf(path: string): string {
  const words = path.replace(/^.*\/\d+-|\.rb$/g, "").replaceAll("-", " ");
  return words[0].toUpperCase() + words.slice(1);
}

export const examples = Object.entries(files).map(([path, ruby]) => ({ title: titleOf(path), ruby }));
