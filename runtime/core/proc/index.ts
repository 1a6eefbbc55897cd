import "./calling.ts";
import "./composition.ts";
import "./method-lookup.ts";
import "./method-reflection.ts";
import "./reflection.ts";
