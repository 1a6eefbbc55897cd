export class Shape {
  static count = 0;
  #name;

  constructor(name) {
    this.#name = name;
    Shape.count++;
    this.prepare();
  }

  static create(name) {
    return `${this.name} ${name}`;
  }

  get name() {
    return this.#name;
  }

  get label() {
    return "label";
  }

  prepare() {}

  toHTML() {}

  open() {
    return "opened";
  }

  describe() {
    return `${this.name} of ${this.area()}`;
  }
}
