import "./collection.ts";
import "./weak-maps.ts";
