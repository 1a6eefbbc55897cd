// The JSON module and its errors.
import { createClass, ObjectClass } from "../../dispatch/classes.ts";
import { RObject } from "../../dispatch/model.ts";
import { RModule } from "../../dispatch/modules.ts";
import { type RException, StandardErrorClass } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";

export const Json = new RModule();
export const JsonExt = new RModule();
export const JsonErrorClass = createClass<RException>(StandardErrorClass);
export const ParserErrorClass = createClass<RException>(JsonErrorClass);
export const NestingErrorClass = createClass<RException>(ParserErrorClass);
export const GeneratorErrorClass = createClass<RException>(JsonErrorClass);

/** Text that is JSON already. */
export class RFragment extends RObject {
  json = new RString();
}

export const FragmentClass = createClass(ObjectClass, RFragment);
