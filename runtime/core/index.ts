// Loads every core method. Each folder's index lists its own files.
import "./io/index.ts";
import "./string/index.ts";
import "./symbol/index.ts";
import "./encoding/index.ts";
