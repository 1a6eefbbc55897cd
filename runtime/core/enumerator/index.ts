import "./arithmetic-sequence.ts";
import "./chain-methods.ts";
import "./construction.ts";
import "./external.ts";
import "./kernel.ts";
import "./lazy.ts";
import "./methods.ts";
import "./product-methods.ts";
