// The part of js-yaml that is used. Importing it runs its set-up, which only `require "yaml"` should pay for.
export { eventsToAst, FAILSAFE_SCHEMA, parseEvents, SCALAR_STYLE, YAMLException } from "js-yaml";
