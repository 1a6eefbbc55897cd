import { assume } from "../../control/assumptions.ts";
import { RangeClass } from "./range.ts";

export const coreRanges = assume(RangeClass, ["==="]);
