import "./directory.ts";
import "./operations.ts";
import "./path-methods.ts";
import "./status-methods.ts";
