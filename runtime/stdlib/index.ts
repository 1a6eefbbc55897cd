// Loads the built-in libraries that are written in TypeScript. Each stays hidden until it is required.
import "./console/index.ts";
import "./date/index.ts";
import "./psych/parser.ts";
import "./strscan/index.ts";
import "./cgi/index.ts";
import "./digest/index.ts";
import "./json/index.ts";
import "./stringio/index.ts";
import "./open3/index.ts";
import "./pp/index.ts";
import "./socket/index.ts";
import "./timeout/index.ts";
import "./zlib/index.ts";
