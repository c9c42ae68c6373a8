/** Next bundles the proxy, the instrumentation and the pages apart, so a module's variable would exist three times. */
export function processState<State>(name: string, create: () => State): State {
  const holder = globalThis as unknown as Record<symbol, State | undefined>
  return (holder[Symbol.for(`storefront.${name}`)] ??= create())
}
