import "./groups.ts";
import "./interrupting.ts";
import "./locks.ts";
import "./queues.ts";
import "./threads.ts";
