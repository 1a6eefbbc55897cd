import { pathToFileURL } from "node:url";
import type { Source } from "../../diagnostics/source.ts";
import { emitImports, emitLaunch } from "../../emit/boundary.ts";
import { quote } from "../../emit/escapes.ts";
import { concatenate, emitOnRuntime } from "../../emit/formats.ts";
import { sourceMapOf, withInlineMap } from "../../emit/source-map.ts";
import { decodeSource } from "../../parse/decode.ts";
import { withForms } from "../../resumable/ruby.ts";
import { translate } from "../../translate.ts";

export interface LoaderSettings {
  isMain: boolean;
  /** Of register-host.ts */
  hostUrl: string;
  liveHelpers: string[];
  signatureFiles: Source[];
}

/** The ES module for a file that Node imports. The files that it requires are compiled as it runs. */
export function loaderModule(
  bytes: Uint8Array,
  path: string,
  { isMain, hostUrl, liveHelpers, signatureFiles }: LoaderSettings,
): string {
  const source = decodeSource(bytes, path);
  const translation = withForms(translate(source, { onDemand: true, signatureFiles }));
  const helper = (name: string): string => `runtime$$.${name}`;
  const { helpers, compiled } = emitOnRuntime(source, translation, liveHelpers);
  const module = concatenate(
    `import { runtime as runtime$$ } from ${quote(hostUrl)};\n`,
    emitImports(translation),
    `${helpers}const file$$ = `,
    compiled,
    `;\n${helper("bundleFile")}(file$$);\n`,
    emitLaunch(translation, { role: isMain ? "main" : "library", hasExports: true }, "file$$", helper),
  );
  return withInlineMap(module.code, { ...sourceMapOf(module), sources: [pathToFileURL(path).href] });
}
