import { RModule } from "../../object/modules.ts";

export const Zlib = new RModule();
