import { coreModule } from "../../object/classes.ts";

export const Process = coreModule("Process");
