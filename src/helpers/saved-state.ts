const KEY = "medusa-facebook-state"

/** None on a server. Node has a `sessionStorage` of its own, which every visitor would share. */
function browserStorage(): Storage | undefined {
  return typeof window === "undefined" ? undefined : window.sessionStorage
}

/** Notes in this browser tab the state of the dialog that it is about to open. */
export function saveState(location: string): string {
  const state = new URL(location).searchParams.get("state") ?? ""
  browserStorage()?.setItem(KEY, state)
  return state
}

/** Whether this browser began the sign-in. A server can tell only when it is given the state to expect. */
export function isOwnState(state: string | undefined, expected?: string | null): boolean {
  const storage = browserStorage()
  if (expected === undefined && !storage) return true
  const own = expected === undefined ? storage?.getItem(KEY) : expected
  return Boolean(own) && own === state
}

export function forgetState(): void {
  browserStorage()?.removeItem(KEY)
}
