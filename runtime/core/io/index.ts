import "./kernel-output.ts";
