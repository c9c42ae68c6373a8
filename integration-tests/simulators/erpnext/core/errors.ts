export class FrappeError extends Error {
  constructor(
    readonly status: number,
    readonly excType: string,
    message = "",
  ) {
    super(message)
  }

  get body(): Record<string, string> {
    const entry = JSON.stringify({ message: this.message, title: "Message", indicator: "red", raise_exception: 1 })
    return {
      exc_type: this.excType,
      exception: `frappe.exceptions.${this.excType}${this.message ? `: ${this.message}` : ""}`,
      ...(this.message && this.status < 500 && { _server_messages: JSON.stringify([entry]) }),
    }
  }
}

/** Frappe's `throw`: a 417. */
export function refuse(message: string, excType = "ValidationError"): never {
  throw new FrappeError(417, excType, message)
}

export function notFound(doctype: string, name: unknown): never {
  throw new FrappeError(404, "DoesNotExistError", `${doctype} ${name} not found`)
}

export function unknownMethod(path: string): never {
  return refuse(`Failed to get method for command ${path} with module has no such attribute`)
}
