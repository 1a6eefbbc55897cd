// Prints the CPU time of one call of each kind, in nanoseconds. Each adds one, so the total is the number of calls.
import { callObject, callView, plusOne, Scale } from "./calls.js";

const scale = new Scale();
const counter = new (class {
  plusOne(number) {
    return number + 1;
  }
})();

function repeating(step) {
  return (times) => {
    let total = 0;
    for (let index = 0; index < times; index++) total = step(total);
    return total;
  };
}

const kinds = {
  "JavaScript calls an exported method": repeating((total) => plusOne(total)),
  "JavaScript calls `scale.plus_one`": repeating((total) => scale.plus_one(total)),
  "JavaScript calls `scale.plusOne`": repeating((total) => scale.plusOne(total)),
  "JavaScript calls a method whose signature makes a Symbol": repeating((total) => scale.weigh(total, "kg")),
  "Ruby calls a method of a `JS.native` view": (times) => callView(counter, times),
  "Ruby calls a method of a `JS::Object`": (times) => callObject(counter, times),
};

const calls = 200_000;

function nanosecondsFor(run) {
  run(calls);
  const before = process.cpuUsage();
  const total = run(calls);
  const { user, system } = process.cpuUsage(before);
  if (total !== calls) throw new Error(`${calls} calls gave ${total}`);
  return ((user + system) * 1000) / calls;
}

console.log(JSON.stringify(Object.entries(kinds).map(([name, run]) => [name, nanosecondsFor(run)])));
