// Wires the page's parts together.
import { Compiler } from "./compiler.ts";
import { JavaScriptViewer, RubyEditor } from "./editors.ts";
import { examples } from "./examples.ts";
import { fragmentFor, snippetIn } from "./link.ts";
import type { Compilation, Progress } from "./messages.ts";
import { Runner } from "./runner.ts";

function element<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

class Playground {
  private readonly compiler = new Compiler((compilation) => this.showCompilation(compilation));
  private readonly runner = new Runner((progress) => this.showProgress(progress));
  private readonly javascript = new JavaScriptViewer(element("javascript"));
  private readonly ruby = new RubyEditor(element("ruby"), {
    onEdit: () => this.noteEdit(),
    onMove: (line) => this.javascript.highlight(this.lines.get(line) ?? []),
    onRun: () => this.run(),
  });
  private readonly menu = element<HTMLSelectElement>("examples");
  private readonly output = element("output");
  private lines = new Map<number, number[]>();
  private pause: number | undefined;
  private scrolling = 0;

  start(): void {
    this.menu.append(...examples.map(({ title, ruby }) => new Option(title, ruby)));
    this.menu.onchange = () => this.openExample(this.menu.value);
    element("run").onclick = () => this.run();
    element("stop").onclick = () => this.stop("Stopped");
    element("share").onclick = () => this.share();
    window.onhashchange = () => this.openLink();
    this.openLink();
  }

  /** A link may come from anyone, so its code waits to be run. */
  private openLink(): void {
    const snippet = snippetIn(location.hash);
    if (snippet === undefined) return this.openExample(examples[0].ruby);
    this.ruby.text = snippet;
    this.output.replaceChildren();
    this.stop("Press Run");
    this.noteEdit();
  }

  private openExample(ruby: string): void {
    this.ruby.text = ruby;
    this.run();
  }

  /** Waits for a pause in the typing, since half-written code is mostly wrong. */
  private noteEdit(): void {
    const { text } = this.ruby;
    this.menu.value = examples.some(({ ruby }) => ruby === text) ? text : "";
    element("share").textContent = "Copy link";
    clearTimeout(this.pause);
    this.pause = window.setTimeout(() => {
      this.compiler.compile(text);
      history.replaceState(null, "", text === examples[0].ruby ? location.pathname : fragmentFor(text));
    }, 150);
  }

  private async share(): Promise<void> {
    history.replaceState(null, "", fragmentFor(this.ruby.text));
    try {
      await navigator.clipboard.writeText(location.href);
      element("share").textContent = "Copied";
    } catch {
      element("share").textContent = "Copy it from the address bar";
    }
  }

  private showCompilation(compilation: Compilation): void {
    const notice = element("problem");
    const problem = "problem" in compilation ? compilation.problem : undefined;
    this.ruby.mark(problem);
    notice.hidden = !problem;
    element("javascript").classList.toggle("stale", !!problem);
    element("compile-status").textContent = problem ? "Out of date" : "Follows the cursor";
    if (problem) {
      notice.textContent = `Line ${problem.line}: ${problem.message}`;
      notice.onclick = () => this.ruby.goTo(problem);
    }
    this.lines = "lines" in compilation ? compilation.lines : new Map();
    if ("code" in compilation) this.javascript.text = compilation.code;
    this.javascript.highlight(this.lines.get(this.ruby.cursorLine) ?? []);
  }

  private run(): void {
    this.output.replaceChildren();
    this.showStatus("Running…", true);
    this.runner.run(this.ruby.text);
  }

  private stop(status: string): void {
    this.runner.stop();
    this.showStatus(status, false);
  }

  private showStatus(status: string, isRunning: boolean): void {
    element("run-status").textContent = status;
    element<HTMLButtonElement>("stop").disabled = !isRunning;
  }

  private showProgress(progress: Progress): void {
    if ("milliseconds" in progress)
      return this.showStatus(`Finished in ${Math.round(progress.milliseconds)} ms`, false);
    // A timer may go on printing after the last line has run.
    element<HTMLButtonElement>("stop").disabled = false;
    const line = this.output.appendChild(document.createElement("span"));
    line.textContent = `${progress.text}\n`;
    line.classList.toggle("error", progress.isError);
    cancelAnimationFrame(this.scrolling);
    this.scrolling = requestAnimationFrame(() => this.output.scrollTo(0, this.output.scrollHeight));
  }
}

new Playground().start();
