import "./collections.ts";
import "./enumerable.ts";
import "./enumerator.ts";
import "./files.ts";
import "./indirect.ts";
import "./kernel.ts";
import "./sequences.ts";
