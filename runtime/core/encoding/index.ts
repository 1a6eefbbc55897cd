import "./constants.ts";
import "./methods.ts";
import "./string-methods.ts";
