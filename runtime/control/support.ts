// What src/resumable needs of the runtime. No Ruby variable can have such a name.
export {
  askable as askable$,
  abandon as abandon$,
  advance as advance$,
  asking as asking$,
  begin as begin$,
  capturing as capturing$,
  Cell as Cell$,
  formOf as formOf$,
  formTable as formTable$,
  Paused as Paused$,
  LastPause as LastPause$,
  needsTranslation as needsTranslation$,
  resumableBody as resumableBody$,
  resumableOnly as resumableOnly$,
  Steps as Steps$,
  steps as steps$,
  withForm as withForm$,
} from "./forms.ts";
export { standInFor as standInFor$ } from "./stand-ins.ts";
export { suspend as suspend$ } from "./suspension.ts";
