import "./commands.ts";
import "./environment.ts";
import "./methods.ts";
import "./status-methods.ts";
