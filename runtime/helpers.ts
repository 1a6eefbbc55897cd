// What lowered code calls.
export { nil, truthy } from "./object/classes.ts";
