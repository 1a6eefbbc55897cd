import { RModule } from "../../dispatch/modules.ts";

export const Zlib = new RModule();
