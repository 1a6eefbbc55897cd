export { transformer as default } from "../hosts/jest.ts";
