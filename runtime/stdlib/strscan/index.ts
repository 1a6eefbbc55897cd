import { expose } from "../../dispatch/classes.ts";
import { constant, singletonMethod } from "../../dispatch/define.ts";
import { feature } from "../../loading/features.ts";
import { frozenString } from "../../values/interning.ts";
import { ScanErrorClass, ScannerClass } from "./scanner.ts";
import "./matching.ts";
import "./movement.ts";

/** The release of the strscan gem that comes with Ruby 4.0. */
constant(ScannerClass, "Version", () => frozenString("3.1.6"));

singletonMethod(ScannerClass, "must_C_version", 0, 0, (self) => self);

feature("strscan", () => {
  expose(ScannerClass, "StringScanner");
  // The older name comes first, so that the class keeps the newer.
  expose(ScanErrorClass, "ScanError");
  expose(ScanErrorClass, "Error", ScannerClass);
});
