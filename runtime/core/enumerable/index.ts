import "./collecting.ts";
import "./folding.ts";
import "./iterators.ts";
import "./ordering.ts";
import "./searching.ts";
import "./slicing.ts";
