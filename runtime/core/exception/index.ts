import "./backtraces.ts";
import "./details.ts";
import "./messages.ts";
import "./raising.ts";
import "./signals.ts";
import "./system-call-error.ts";
import "./warning.ts";
