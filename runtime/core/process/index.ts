import "./commands.ts";
import "./environment.ts";
import "./process.ts";
