import "./argf.ts";
import "./input-methods.ts";
import "./io-methods.ts";
import "./kernel-output.ts";
import "./output-methods.ts";
import "./standard-streams.ts";
import "./whole-files.ts";
