import "./environment.ts";
import "./process.ts";
