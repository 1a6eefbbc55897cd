// Loads every core method. Each folder's index lists its own files.
import "./io/index.ts";
