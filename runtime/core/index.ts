// Loads every core method. Each folder's index lists its own files.
import "./encoding/index.ts";
import "./exception/index.ts";
import "./io/index.ts";
import "./kernel/index.ts";
import "./module/index.ts";
import "./object-space/index.ts";
import "./proc/index.ts";
import "./string/index.ts";
import "./symbol/index.ts";
import "./thread/index.ts";
import "./math/index.ts";
import "./numeric/index.ts";
import "./random/index.ts";
