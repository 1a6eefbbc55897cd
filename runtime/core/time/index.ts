import "./arithmetic.ts";
import "./creation.ts";
import "./fields.ts";
