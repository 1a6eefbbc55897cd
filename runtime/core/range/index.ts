import "./bsearch.ts";
import "./coverage.ts";
import "./extremes.ts";
import "./iterators.ts";
import "./methods.ts";
import "./step.ts";
