import { indentWithTab } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { StreamLanguage } from "@codemirror/language";
import { ruby } from "@codemirror/legacy-modes/mode/ruby";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension, Prec } from "@codemirror/state";
import { oneDark } from "@codemirror/theme-one-dark";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { basicSetup, minimalSetup } from "codemirror";
import type { Problem } from "./messages.ts";

class Editor {
  protected readonly view: EditorView;

  constructor(parent: HTMLElement, label: string, extensions: Extension[]) {
    const attributes = EditorView.contentAttributes.of({ "aria-label": label });
    this.view = new EditorView({ parent, extensions: [oneDark, attributes, extensions] });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }
}

export interface RubyEvents {
  onEdit(): void;
  onMove(line: number): void;
  onRun(): void;
}

export class RubyEditor extends Editor {
  constructor(parent: HTMLElement, { onEdit, onMove, onRun }: RubyEvents) {
    const runKey = { key: "Mod-Enter", run: () => (onRun(), true) };
    super(parent, "Ruby", [
      basicSetup,
      StreamLanguage.define(ruby),
      Prec.high(keymap.of([runKey, indentWithTab])),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged) onEdit();
        else if (selectionSet) onMove(this.cursorLine);
      }),
    ]);
  }

  get cursorLine(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  /** Underlines `problem`, and nothing else. */
  mark(problem?: Problem): void {
    const marks = problem
      ? [{ ...this.rangeOf(problem), severity: "error" as const, message: problem.message }]
      : [];
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  goTo(problem: Problem): void {
    this.view.dispatch({ selection: { anchor: this.rangeOf(problem).from }, scrollIntoView: true });
    this.view.focus();
  }

  private rangeOf({ line, column, length }: Problem): { from: number; to: number } {
    const { from, to } = this.view.state.doc.line(Math.min(line, this.view.state.doc.lines));
    return { from: Math.min(from + column - 1, to), to: Math.min(from + column - 1 + length, to) };
  }
}

const highlights = new Compartment();

export class JavaScriptViewer extends Editor {
  constructor(parent: HTMLElement) {
    const extensions = [minimalSetup, lineNumbers(), javascript(), EditorView.lineWrapping];
    super(parent, "JavaScript", [extensions, EditorState.readOnly.of(true), highlights.of([])]);
  }

  /** `lines` are in order. */
  highlight(lines: number[]): void {
    const starts = lines.map((line) => this.view.state.doc.line(line).from);
    const marks = Decoration.set(starts.map((start) => Decoration.line({ class: "linked" }).range(start)));
    const scrolling = starts.slice(-1).map((start) => EditorView.scrollIntoView(start, { yMargin: 60 }));
    this.view.dispatch({ effects: [highlights.reconfigure(EditorView.decorations.of(marks)), ...scrolling] });
  }
}
