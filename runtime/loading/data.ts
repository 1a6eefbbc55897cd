import { FileClass } from "../core/io/io.ts";
import { RString } from "../core/string/string.ts";
import { byteCount } from "../core/string/text.ts";
import { ObjectClass } from "../object/classes.ts";
import { ownConstant } from "../object/constants.ts";
import { constant } from "../object/define.ts";
import { selector } from "../object/dispatch.ts";
import { $new, $size } from "../object/selectors.ts";
import { compilerHook } from "./compiler.ts";
import { absolutePath, startDirectory } from "./files.ts";
import { mainFile } from "./main.ts";
import { requireFeature } from "./require.ts";

const $seek = selector("seek");

/** Gives the main file its `DATA`: the file itself, just after `__END__`, or a StringIO if there is no file. */
export function defineData(file: string, text: string): void {
  if (file !== mainFile?.file) return;
  constant(ObjectClass, "DATA", () => {
    const data = new RString(text);
    const path = compilerHook.findFile(absolutePath(file, startDirectory));
    if (!path) {
      requireFeature("stringio");
      return ownConstant(ObjectClass, "StringIO")!.entry.value![$new](null, data);
    }
    const opened = FileClass[$new](null, new RString(path));
    opened[$seek](null, (opened[$size](null) as number) - byteCount(data));
    return opened;
  });
}
