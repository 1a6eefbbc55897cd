// A page with a counter, for the tests and the benchmark of hot updates.
import react from "@vitejs/plugin-react";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import rubellite from "rubellite/vite";
import { createLogger, createServer, type ViteDevServer } from "vite";

export function counterIn(word: string): string {
  return `class Counter
  def initialize = @count = 0
  def add = @count += 1
  def label = "${word}: #{@count}"
end
`;
}

export function componentWith(heading: string): string {
  return `import { useReducer, useState } from "react";
import { Counter } from "./counter.rb";

export function App() {
  const [counter] = useState(() => new Counter());
  const [, draw] = useReducer((turn: number) => turn + 1, 0);
  return <><h1>${heading}</h1><button onClick={() => (counter.add(), draw())}>{counter.label()}</button></>;
}
`;
}

export const reactApp = {
  "index.html": '<link rel="icon" href="data:,"><main></main><script type="module" src="/main.tsx"></script>',
  "main.tsx": `import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
createRoot(document.querySelector("main")!).render(<App />);`,
  "App.tsx": componentWith("Shop"),
  "counter.rb": counterIn("Count"),
};

export async function serveWithVite(root: string, log?: (line: string) => void): Promise<ViteDevServer> {
  const { resolve } = createRequire(import.meta.url);
  const alias = Object.fromEntries(["react", "react-dom"].map((name) => [name, dirname(resolve(name))]));
  const customLogger = { ...createLogger("silent"), info: (line: string) => log?.(line) };
  const plugins = [rubellite(), react()];
  return (
    await createServer({ root, plugins, customLogger, resolve: { alias }, server: { port: 0 } })
  ).listen();
}
