import "./data-methods.ts";
import "./struct-class.ts";
import "./struct-methods.ts";
