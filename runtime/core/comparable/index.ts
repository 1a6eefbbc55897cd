import "./methods.ts";
