export class Cursor {}
