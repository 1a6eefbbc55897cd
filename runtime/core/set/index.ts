import "./algebra.ts";
import "./grouping.ts";
import "./membership.ts";
