import "./methods.ts";
import "./to-proc.ts";
