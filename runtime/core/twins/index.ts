import "./collections.ts";
import "./enumerable.ts";
import "./enumerator.ts";
import "./kernel.ts";
import "./sequences.ts";
