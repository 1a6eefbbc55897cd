/** docs/bundlers.md describes these. Relative paths start at the bundler's root. */
export interface PluginOptions {
  /** Folders that `require` searches. */
  loadPaths?: string[];
  /** Folders whose files load with no `require`: `line_item.rb` when `LineItem` is first used. */
  autoload?: string[];
  /** `false` stops `require` from searching the installed gems and Ruby's standard library. */
  gems?: boolean;
  /** More names for `require`, for where it is given a computed one. `*` matches anything. */
  include?: string[];
  /** Links the compiler and the whole runtime in, for `eval` of computed strings. */
  withCompiler?: boolean;
  /** Writes `cart.rb.d.ts` beside each `cart.rb` that JavaScript imports. */
  declarations?: boolean;
  /** `false` keeps the whole runtime in production builds too. */
  prune?: boolean;
}
