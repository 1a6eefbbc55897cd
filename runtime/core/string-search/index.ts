import "./matching.ts";
import "./positions.ts";
import "./scanning.ts";
import "./substitution.ts";
