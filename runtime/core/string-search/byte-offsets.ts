// Between offsets in a String's text and offsets in its bytes, in constant time.
import type { RString } from "../../values/string.ts";
import { utf8Width } from "../../values/utf8.ts";
import { offsetAfter, splitsPair } from "../regexp/matching/matcher.ts";
import { type Survey, surveyOf } from "../string/survey.ts";
import { byteCount, countBelow } from "../string/text.ts";

/** The distance in code units between milestones. */
const stride = 16;

/** The bytes of a character all count towards its first code unit. */
function bytesBetween(text: string, start: number, end: number): number {
  let bytes = 0;
  for (let offset = splitsPair(text, start) ? start + 1 : start; offset < end; offset++) {
    const width = utf8Width(text.codePointAt(offset)!);
    if (width === 4) offset++;
    bytes += width;
  }
  return bytes;
}

function placeMilestones(survey: Survey): number[] {
  const milestones = [0];
  for (let end = stride; end <= survey.text.length; end += stride) {
    milestones.push(milestones[milestones.length - 1] + bytesBetween(survey.text, end - stride, end));
  }
  return (survey.milestones = milestones);
}

function milestonesOf(string: RString): number[] {
  const survey = surveyOf(string);
  return survey.milestones ?? placeMilestones(survey);
}

/** The number of bytes before `offset`. */
export function byteOffsetAt(string: RString, offset: number): number {
  const { text } = string;
  if (offset >= text.length) return byteCount(string) + offset - text.length;
  if (byteCount(string) === text.length) return offset;
  const past = offset % stride;
  return milestonesOf(string)[(offset - past) / stride] + bytesBetween(text, offset - past, offset);
}

/** The offset of the UTF-8 character that the byte `target` lies in. In other encodings, `target` itself. */
export function offsetAroundByte(string: RString, target: number): number {
  const { text } = string;
  if (byteCount(string) === text.length) return target;
  const milestones = milestonesOf(string);
  const low = countBelow(milestones, target + 1) - 1;
  let offset = splitsPair(text, low * stride) ? low * stride + 1 : low * stride;
  for (let byte = milestones[low]; offset < text.length; offset = offsetAfter(text, offset)) {
    byte += utf8Width(text.codePointAt(offset)!);
    if (byte > target) break;
  }
  return offset;
}
