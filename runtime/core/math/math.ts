import { coreClass, coreModule } from "../../dispatch/classes.ts";
import { ArgumentErrorClass, raise, type RException } from "../../values/exception.ts";

export const MathModule = coreModule("Math");
export const DomainErrorClass = coreClass<RException>(
  "DomainError",
  ArgumentErrorClass,
  undefined,
  MathModule,
);

export function raiseDomainError(name: string): never {
  raise(DomainErrorClass, `Numerical argument is out of domain - ${name}`);
}
