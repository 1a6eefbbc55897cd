// Between offsets in a String's text and offsets in its bytes, in constant time.
import type { RString } from "../../values/string.ts";
import { unitAt, utf8Width } from "../../values/utf8.ts";
import { splitsPair } from "../regexp/matching/matcher.ts";
import { type Survey } from "../string/survey.ts";
import { byteCount, countBelow } from "../string/text.ts";

/** The distance in code units between milestones. */
const stride = 16;

function widthOf(text: string, offset: number): number {
  return unitAt(text, offset) < 0x80 ? 1 : utf8Width(text.codePointAt(offset)!);
}

/** The bytes of a character all count towards its first code unit. */
function bytesBetween(text: string, start: number, end: number): number {
  let bytes = 0;
  for (let offset = splitsPair(text, start) ? start + 1 : start; offset < end; offset++) {
    const width = widthOf(text, offset);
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

/** Whether each code unit from the milestone `index` to the next is one byte. */
function isPlainStride({ pairs }: Survey, milestones: number[], index: number): boolean {
  return !pairs && index + 1 < milestones.length && milestones[index + 1] - milestones[index] === stride;
}

/** The number of bytes before `offset`. */
export function byteOffsetAt(string: RString, offset: number): number {
  const { text } = string;
  const count = byteCount(string);
  if (offset >= text.length) return count + offset - text.length;
  if (count === text.length) return offset;
  const survey = string.survey!;
  const milestones = survey.milestones ?? placeMilestones(survey);
  const past = offset % stride;
  const index = (offset - past) / stride;
  return (
    milestones[index] +
    (isPlainStride(survey, milestones, index) ? past : bytesBetween(text, offset - past, offset))
  );
}

/** The offset of the UTF-8 character that the byte `target` lies in. In other encodings, `target` itself. */
export function offsetAroundByte(string: RString, target: number): number {
  const { text } = string;
  if (byteCount(string) === text.length) return target;
  const survey = string.survey!;
  const milestones = survey.milestones ?? placeMilestones(survey);
  // A parser asks for nearly the same place again.
  let low = survey.lastMilestone;
  if (!(low + 1 < milestones.length && milestones[low] <= target && target < milestones[low + 1]))
    low = survey.lastMilestone = Math.max(countBelow(milestones, target + 1) - 1, 0);
  if (isPlainStride(survey, milestones, low)) return low * stride + target - milestones[low];
  let offset = splitsPair(text, low * stride) ? low * stride + 1 : low * stride;
  for (let byte = milestones[low]; offset < text.length; offset++) {
    const width = widthOf(text, offset);
    if ((byte += width) > target) break;
    if (width === 4) offset++;
  }
  return offset;
}
