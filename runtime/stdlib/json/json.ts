// The JSON module and its errors.
import { createClass } from "../../object/classes.ts";
import { type RException, StandardErrorClass } from "../../core/exception/exception.ts";
import { RModule } from "../../object/modules.ts";

export const Json = new RModule();
export const JsonErrorClass = createClass<RException>(StandardErrorClass);
export const ParserErrorClass = createClass<RException>(JsonErrorClass);
export const NestingErrorClass = createClass<RException>(ParserErrorClass);
export const GeneratorErrorClass = createClass<RException>(JsonErrorClass);
