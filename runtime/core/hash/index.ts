import "./access.ts";
import "./comparison.ts";
import "./defaults.ts";
import "./inspection.ts";
import "./iteration.ts";
import "./transforms.ts";
