import "./constants.ts";
import "./error-methods.ts";
import "./methods.ts";
import "./string-methods.ts";
