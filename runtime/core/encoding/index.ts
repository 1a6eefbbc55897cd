import "./constants.ts";
import "./converter.ts";
import "./error-methods.ts";
import "./methods.ts";
import "./string-methods.ts";
