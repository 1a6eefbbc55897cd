import "./methods.ts";
import "./storage.ts";
