import ts from "typescript";

/** What `tsc --strict` says of a file, each problem after the line that it is on. */
export function typeProblems(path: string, options: ts.CompilerOptions = {}): string[] {
  const program = ts.createProgram([path], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
    skipDefaultLibCheck: true,
    ...options,
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, start, messageText }) =>
        `${file?.text.slice(start).split("\n")[0]}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
}
