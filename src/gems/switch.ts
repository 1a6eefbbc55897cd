/** An option wins over the environment, which is the only way to tell the Node loader. */
export function usesGems(option?: boolean): boolean {
  return option ?? !process.env.RUBELLITE_NO_GEMS;
}
