// The part of js-yaml that is used. Importing it runs its set-up, which only `require "yaml"` should pay for.
export { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from "js-yaml";
