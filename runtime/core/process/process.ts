import { coreModule } from "../../dispatch/classes.ts";

export const Process = coreModule("Process");
