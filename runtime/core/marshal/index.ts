import "./marshal.ts";
