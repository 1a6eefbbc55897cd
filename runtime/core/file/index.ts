import "./directory.ts";
import "./operations.ts";
import "./path-methods.ts";
import "./questions.ts";
import "./status-methods.ts";
