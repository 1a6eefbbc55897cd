// What the files of a program learn of each other; fixtures/loading shows the effects.
import { describe, expect, test } from "vitest";
import { type Neighbours, noNeighbours, relevantTo } from "../src/analyze/neighbours.ts";
import { loadParser, surveyTexts } from "../src/on-demand.ts";
import type { Answer, Recall } from "../src/survey.ts";
import { folderWith } from "./support/folders.ts";
import { rubellite } from "./support/processes.ts";

await loadParser();

function survey(...texts: string[]): Neighbours {
  return surveyTexts(texts, noNeighbours);
}

describe("a survey", () => {
  test("asks the same of a library after an edit elsewhere, and goes by the answers that it kept", () => {
    const answers = new Map<string, Answer>();
    const recall: Recall = (question, work) =>
      answers.get(question) ?? answers.set(question, work()).get(question)!;
    const library = "protected def inner = 1";
    surveyTexts([library, "def outer = inner"], noNeighbours, [recall]);
    const asked = answers.size;
    const edited = [library, "def other = inner"];
    expect(surveyTexts(edited, noNeighbours, [recall])).toEqual(survey(...edited));
    expect(asked).toBeGreaterThan(0);
    expect(answers.size).toBe(asked);
  });

  test("leaves the calls of operators and of public namesakes alone", () => {
    const guarding = "class A; protected; def secret = 1; def name = 2; def <(_) = 3; end";
    expect(survey(guarding, "class B; attr_reader :name; end").guarded).toEqual(["secret"]);
  });

  test("asks for no Binding where only self is wanted", () => {
    const text = `def a(&b) = b.binding.receiver; def c(&b) = eval("self", b.binding); def d(&b) = b.binding`;
    expect(survey(text).takingBindings).toEqual(["d"]);
  });

  test("passes over a file that does not compile", () => {
    expect(survey("protected def (", "protected def inner = 1").guarded).toContain("inner");
  });

  test("means nothing to a file that mentions none of its names", () => {
    expect(relevantTo("puts 1", survey("protected def secret = 1"))).toEqual(noNeighbours);
  });
});

test("run tells a file with a computed name what came before it", async () => {
  const cwd = folderWith({
    "main.rb": "def rest = Fiber.yield(:resting)\nrequire_relative :task.to_s\np Fiber.new { work }.resume",
    "task.rb": "def work = 2.times { rest }",
  });
  expect(await rubellite(["run", "main.rb"], { cwd })).toMatchObject({ stdout: ":resting\n", status: 0 });
});
