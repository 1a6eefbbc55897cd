// A link holds its snippet in the fragment, which no server sees.

const prefix = "#ruby=";

export function fragmentFor(ruby: string): string {
  const bytes = Array.from(new TextEncoder().encode(ruby), (byte) => String.fromCharCode(byte));
  return prefix + btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Nothing if there is no snippet, or a damaged one. */
export function snippetIn(fragment: string): string | undefined {
  if (!fragment.startsWith(prefix)) return undefined;
  try {
    const bytes = atob(fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/"));
    return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return undefined;
  }
}
