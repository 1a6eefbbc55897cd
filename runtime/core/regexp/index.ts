import "./class-methods.ts";
import "./match-data-methods.ts";
import "./regexp-methods.ts";
