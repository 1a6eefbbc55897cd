import "./groups.ts";
import "./locks.ts";
import "./queues.ts";
import "./threads.ts";
