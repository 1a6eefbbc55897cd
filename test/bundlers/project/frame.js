import { border } from "./border.rb";

export const frame = (text) => `${border()} ${text}`;
