import { ObjectClass } from "../../dispatch/classes.ts";
import { constant } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { $new, $size } from "../../dispatch/selectors.ts";
import { compilerHook } from "../../loading/compiler.ts";
import { absolutePath, startDirectory } from "../../loading/files.ts";
import { mainFile } from "../../loading/main.ts";
import { requireFeature } from "../../loading/require.ts";
import { ownConstant } from "../../object/constants.ts";
import { RString } from "../../values/string.ts";
import { byteCount } from "../string/text.ts";
import { FileClass } from "./io.ts";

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
